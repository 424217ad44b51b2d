import { devNull } from 'node:os';

/** What a program needs to start, and to trust the operator's certificates. */
const INHERITED = ['PATH', 'SystemRoot', 'GIT_SSL_CAINFO', 'GIT_SSL_CAPATH', 'SSL_CERT_FILE', 'SSL_CERT_DIR'];

/** An environment without the server's secrets, and without the machine's git config, .netrc and proxies. */
export function gitEnvironment(home: string): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
    HOME: home,
    LC_ALL: 'C',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: devNull,
    GIT_TERMINAL_PROMPT: '0',
    GIT_ALLOW_PROTOCOL: 'http:https',
    // A small download can unpack into one huge object.
    GIT_ALLOC_LIMIT: '512m',
  } as unknown as NodeJS.ProcessEnv;
}
