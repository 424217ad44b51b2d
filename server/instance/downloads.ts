import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Config } from '../process/config.ts';

const FILE_NAME = /^localens-(cli|sdk)(?:-[\da-f]+)?\.tgz$/;

function readTarball({ rootDir }: Config, name: string): Promise<Buffer<ArrayBuffer> | undefined> {
  return readFile(/* turbopackIgnore: true */ `${rootDir}/dist/localens-${name}.tgz`).catch(() => undefined);
}

/** npx keeps what it once fetched from an address, so the address changes with the content. */
export async function cliDownloadPath(config: Config): Promise<string> {
  const tarball = await readTarball(config, 'cli');
  const suffix = tarball ? `-${createHash('sha256').update(tarball).digest('hex').slice(0, 8)}` : '';
  return `/downloads/localens-cli${suffix}.tgz`;
}

/** Any suffix gets the current package, so that a command saved in CI outlives an upgrade of the server. */
export async function serveDownload(config: Config, fileName: string): Promise<Response> {
  const name = FILE_NAME.exec(fileName)?.[1];
  const tarball = name && (await readTarball(config, name));
  if (!tarball)
    return new Response('Not found. There are /downloads/localens-cli.tgz and localens-sdk.tgz.\n', {
      status: 404,
    });
  return new Response(tarball, {
    headers: { 'content-type': 'application/gzip', 'cache-control': 'no-cache' },
  });
}
