import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gitEnvironment } from '../clone/gitEnvironment.ts';

/** Text, bytes, a file of another mode (a link, a script, a submodule), or an object to save as JSON. */
export type RepositoryFiles = Record<string, string | Buffer | { mode: string; content: string } | object>;

export interface GitServer {
  /** As `127.0.0.1:port`, for LOCALENS_ALLOW_HOSTS. */
  host: string;
  /** The folder of the bare repositories. */
  root: string;
  requests: { url: string; authorization: string | undefined }[];
  /** Answers a request in git's place, if it returns true. */
  intercept: ((request: IncomingMessage, response: ServerResponse) => unknown) | undefined;
  /** Makes a repository such as `acme/web`, or adds a commit with just these files. Null makes no commit. */
  publish(
    name: string,
    files: RepositoryFiles | null,
    options?: { branch?: string; token?: string },
  ): { url: string; commit: string };
  close(): Promise<void>;
}

function importCommand(path: string, file: RepositoryFiles[string]): Buffer {
  const isPlain = typeof file === 'string' || Buffer.isBuffer(file);
  const { mode, content } = (
    !isPlain && 'mode' in file
      ? file
      : { mode: '100644', content: isPlain ? file : JSON.stringify(file, null, 2) }
  ) as { mode: string; content: string };
  if (mode === '160000') return Buffer.from(`M ${mode} ${content} ${path}\n`);
  const bytes = Buffer.from(content);
  return Buffer.concat([Buffer.from(`M ${mode} inline ${path}\ndata ${bytes.length}\n`), bytes]);
}

/** Real git over smart HTTP on loopback. As on GitHub, only a valid token learns that a repository is missing. */
export async function startGitServer(): Promise<GitServer> {
  const root = mkdtempSync(join(tmpdir(), 'localens-git-'));
  const env = gitEnvironment(root);
  const tokens = new Map<string, string>();

  function serve(request: IncomingMessage, response: ServerResponse): void {
    const { authorization } = request.headers;
    gitServer.requests.push({ url: request.url ?? '', authorization });
    if (gitServer.intercept?.(request, response)) return;
    const url = new URL(request.url ?? '', 'http://git');
    const [, name = '', action] =
      /^\/(.+?)(?:\.git)?\/(info\/refs|git-upload-pack)$/.exec(url.pathname) ?? [];
    const given = Buffer.from(authorization?.slice('Basic '.length) ?? '', 'base64').toString();
    const exists = name !== '' && existsSync(join(root, name));
    const accepted = exists ? [tokens.get(name)] : [...tokens.values()];
    if (!accepted.some((token) => token === undefined || given.endsWith(`:${token}`)))
      return void response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
    if (!exists) return void response.writeHead(404).end();

    const backend = spawn('git', ['http-backend'], {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: {
        ...env,
        GIT_PROJECT_ROOT: root,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
        PATH_INFO: `/${name}/${action}`,
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    });
    request.pipe(backend.stdin).on('error', () => {});
    response.on('close', () => backend.stdout.destroy());
    let head = Buffer.alloc(0);
    backend.stdout.on('data', function readHead(chunk: Buffer) {
      head = Buffer.concat([head, chunk]);
      const end = head.indexOf('\r\n\r\n');
      if (end === -1) return;
      const lines = head.toString('latin1', 0, end).split('\r\n');
      const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
      response.writeHead(Number.parseInt(Status), headers).write(head.subarray(end + 4));
      backend.stdout.off('data', readHead).pipe(response);
    });
  }

  const server = createServer(serve);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const gitServer: GitServer = {
    host,
    root,
    requests: [],
    intercept: undefined,
    publish(name, files, { branch = 'main', token } = {}) {
      const folder = join(root, name);
      const git = (args: string[], input?: Buffer): string =>
        execFileSync('git', ['--git-dir', folder, ...args], { env, input, encoding: 'utf8' }).trim();
      if (!existsSync(folder)) execFileSync('git', ['init', '-q', '--bare', '-b', branch, folder], { env });
      if (token) tokens.set(name, token);
      const url = `http://${host}/${name}`;
      if (!files) return { url, commit: '' };

      const ref = `refs/heads/${branch}`;
      const parent = git(['for-each-ref', '--format=from %(objectname)', ref]);
      const header = `commit ${ref}\nmark :1\ncommitter Test <test@example.com> 1700000000 +0000\ndata 0\n`;
      const commands = [
        Buffer.from(`${header}${parent && `${parent}\n`}deleteall\n`),
        ...Object.entries(files).map(([path, file]) => importCommand(path, file)),
        Buffer.from('\nget-mark :1\n'),
      ];
      return { url, commit: git(['fast-import', '--quiet'], Buffer.concat(commands)) };
    },
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      rmSync(root, { recursive: true, force: true });
    },
  };
  return gitServer;
}
