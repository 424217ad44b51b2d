import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '#db/embedded/freePort.ts';
import { leasePostgres, type PostgresLease } from '#db/embedded/leasePostgres.ts';

// Inside the checkout, where it finds the same Next.js.
const APP = join(import.meta.dirname, '.next-bare');
const FILES = {
  'package.json': JSON.stringify({ scripts: { start: 'exec next start -H 127.0.0.1', build: 'next build' } }),
  // Or Next.js would find ours, further up.
  'next.config.js': 'module.exports = {};',
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.js': "export const dynamic = 'force-dynamic'; export default () => <h1>Hello</h1>;",
};
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

/** The least that this stack can be: a Next.js app of one page under `npm start`, and an empty Postgres. */
export class BareServer {
  readonly dataDir = mkdtempSync(join(tmpdir(), 'localens-bench-'));
  url = '';
  process: ChildProcess | undefined;
  #postgres: PostgresLease | undefined;
  readonly #password = crypto.randomUUID();

  static build(): void {
    mkdirSync(join(APP, 'app'), { recursive: true });
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(APP, name), text);
    execFileSync('npm', ['run', 'build'], { cwd: APP, env, stdio: ['ignore', 'ignore', 'inherit'] });
  }

  async start(): Promise<void> {
    this.#postgres = await leasePostgres({
      folder: join(this.dataDir, 'postgres'),
      password: this.#password,
    });
    const port = String(await freePort());
    const child = spawn('npm', ['start'], { cwd: APP, env: { ...env, PORT: port } });
    [this.url, this.process] = [`http://127.0.0.1:${port}`, child];
    await new Promise<void>((resolve, reject) => {
      child.stdout.on('data', (text) => String(text).includes('Ready') && resolve());
      child.on('close', () => reject(new Error('The bare Next.js app did not start.')));
    });
  }

  async stop(): Promise<void> {
    if (this.process?.kill()) await once(this.process, 'close');
    await this.#postgres?.release();
    this.#postgres = undefined;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }
}
