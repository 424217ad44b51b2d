import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { preview } from 'vite';
import { freePort } from '#db/embedded/freePort.ts';
import { ROOT } from '../../testing/instance.ts';

/** Serves the built Vite example, with the address in its index.html changed as a deployment would. */
export async function startVite({ cdn }: { cdn: string }) {
  const folder = mkdtempSync(join(tmpdir(), 'localens-vite-'));
  cpSync(join(ROOT, 'dist/example-vite-router'), join(folder, 'dist'), { recursive: true });
  const page = join(folder, 'dist/index.html');
  const html = readFileSync(page, 'utf8')
    .replace(/(?<=name="localens-cdn" content=")[^"]*/, cdn)
    .replace(/(?<=name="localens-project" content=")[^"]*/, 'acme/web');
  expect(html).toContain(cdn);
  writeFileSync(page, html);

  const port = await freePort();
  const server = await preview({ root: folder, configFile: false, preview: { host: '127.0.0.1', port } });
  return {
    url: `http://127.0.0.1:${port}`,
    async remove() {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
