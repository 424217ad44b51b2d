import { CliError } from '../CliError.ts';
import type { Environment } from '../context.ts';
import { findLogin, readLogins } from './savedLogins.ts';
import { DEFAULT_SERVER, normalizeServer } from './serverAddress.ts';

export interface ConnectionOptions {
  apiKey?: string;
  apiUrl?: string;
}

/** A value, and the name of the place that it came from. */
interface Setting {
  value: string;
  origin: string;
}

export interface Connection {
  server: string;
  key: Setting;
}

export const SAVED_LOGIN = 'the saved login';

export async function resolveServer(
  options: ConnectionOptions,
  config: { apiUrl?: string },
  env: Environment,
): Promise<string> {
  const address = firstSet({
    '--api-url': options.apiUrl,
    LOCALENS_API_URL: env.LOCALENS_API_URL,
    BETTER_I18N_API_URL: env.BETTER_I18N_API_URL,
    "The config's apiUrl": config.apiUrl,
  });
  if (address) return normalizeServer(address.value, address.origin);
  const [latest] = await readLogins(env);
  return latest?.server ?? DEFAULT_SERVER;
}

/** A saved key is only ever used for the server that it was saved for. */
export async function resolveKey(
  options: ConnectionOptions,
  server: string,
  env: Environment,
): Promise<Setting | undefined> {
  const key =
    firstSet({ '--api-key': options.apiKey }) ??
    keyFromEnvironment(env) ??
    firstSet({ [SAVED_LOGIN]: (await findLogin(server, env))?.apiKey });
  return key && checkKey(key);
}

export async function requireConnection(
  options: ConnectionOptions,
  config: { apiUrl?: string },
  env: Environment,
): Promise<Connection> {
  const server = await resolveServer(options, config, env);
  const key = await resolveKey(options, server, env);
  if (!key) {
    throw new CliError(
      'not_signed_in',
      `You are not signed in to ${server}.`,
      'Run `localens login`, or set LOCALENS_API_KEY. For another server, add --api-url.',
    );
  }
  return { server, key };
}

export function keyFromEnvironment(env: Environment): Setting | undefined {
  return firstSet({ LOCALENS_API_KEY: env.LOCALENS_API_KEY, BETTER_I18N_API_KEY: env.BETTER_I18N_API_KEY });
}

/** Without this, fetch would refuse the header with an error that quotes the key. */
export function checkKey(key: Setting): Setting {
  if (/^[!-~]+$/.test(key.value)) return key;
  throw new CliError(
    'invalid_key',
    `The key from ${key.origin} is empty, or has spaces or other characters that no API key has.`,
    'Copy it again.',
  );
}

// Empty counts as unset: that is how CI passes a secret that does not exist.
function firstSet(candidates: Record<string, string | undefined>): Setting | undefined {
  return Object.entries(candidates)
    .map(([origin, value]) => ({ origin, value: value?.trim() ?? '' }))
    .find(({ value }) => value !== '');
}
