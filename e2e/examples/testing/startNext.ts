import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../testing/instance.ts';

/** Serves a copy of the built Next.js example, since a server writes its cache into its build. */
export async function startNext({ port, cdn, secret = '' }: { port: number; cdn: string; secret?: string }) {
  const folder = mkdtempSync(join(ROOT, 'dist/running-next-'));
  cpSync(join(ROOT, 'dist/example-next'), folder, { recursive: true, verbatimSymlinks: true });
  const url = `http://localhost:${port}`;
  const command = [join(ROOT, 'node_modules/.bin/next'), 'start', '-H', 'localhost', '-p', String(port)];
  const env = {
    ...process.env,
    SITE_URL: url,
    LOCALENS_PROJECT: 'acme/web',
    LOCALENS_CDN_URL: cdn,
    LOCALENS_WEBHOOK_SECRET: secret,
  };

  async function start() {
    const child = spawn(process.execPath, command, { cwd: folder, env });
    const closed = once(child, 'close');
    let output = '';
    await new Promise<void>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => (output += text).includes('Ready in') && resolve());
      }
      child.on('close', () => reject(new Error(`The example did not start:\n${output}`)));
    });
    // Gracefully, it would wait for the browser's open connections.
    return () => child.kill('SIGKILL') && closed;
  }

  let stop = await start();
  return {
    url,
    async restart() {
      await stop();
      stop = await start();
    },
    async remove() {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
