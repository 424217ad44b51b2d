import { spawn, spawnSync } from 'node:child_process';
import { freePort } from '#db/embedded/freePort.ts';

/** Redis does not come through npm. Its tests are skipped without it, but never in CI. */
export const SKIP_REDIS = !process.env.CI && spawnSync('redis-server', ['--version']).status !== 0;

export async function startRedisServer(port?: number) {
  port ??= await freePort();
  const child = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  const exited = new Promise((resolve) => child.on('exit', resolve));
  await new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error('Redis did not start.')));
    child.stdout.on('data', (text) => String(text).includes('Ready to accept') && resolve(undefined));
  });
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    stop: async () => {
      child.kill();
      await exited;
    },
  };
}
