import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Config } from '../process/config.ts';

const FILE_NAME = /^localens-cli(?:-[\da-f]+)?\.tgz$/;

function readTarball({ rootDir }: Config): Promise<Buffer<ArrayBuffer> | undefined> {
  return readFile(/* turbopackIgnore: true */ `${rootDir}/dist/localens-cli.tgz`).catch(() => undefined);
}

/** npx keeps what it once fetched from an address, so the address changes with the content. */
export async function cliDownloadPath(config: Config): Promise<string> {
  const tarball = await readTarball(config);
  const suffix = tarball ? `-${createHash('sha256').update(tarball).digest('hex').slice(0, 8)}` : '';
  return `/downloads/localens-cli${suffix}.tgz`;
}

/** Any suffix gets the current CLI, so that a command saved in CI outlives an upgrade of the server. */
export async function serveCliDownload(config: Config, fileName: string): Promise<Response> {
  const tarball = FILE_NAME.test(fileName) ? await readTarball(config) : undefined;
  if (!tarball)
    return new Response('Not found. The CLI is at /downloads/localens-cli.tgz.\n', { status: 404 });
  return new Response(tarball, {
    headers: { 'content-type': 'application/gzip', 'cache-control': 'no-cache' },
  });
}
