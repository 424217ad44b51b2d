import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { freePort } from '#db/embedded/freePort.ts';

const MAIN = join(import.meta.dirname, '../../process/main.ts');
const WITHOUT_PAGES = join(import.meta.dirname, 'withoutPages.ts');
const SETTINGS = {
  PATH: process.env.PATH,
  // So that it looks for no build.
  NODE_ENV: 'development',
  // As under npm, it stops when its parent has gone.
  npm_lifecycle_event: 'test',
};

/** A sixth of the default, and with it every wait of a recovery. */
export const QUICK_RECOVERY = { LOCALENS_TAKEOVER_SECONDS: '2' };

/** The server's own entry. Without a role it is the all-in-one process. */
export async function startProcess(role: 'web' | 'worker' | undefined, environment: Record<string, string>) {
  const port = String(await freePort());
  const child = spawn(process.execPath, ['--import', WITHOUT_PAGES, MAIN, ...(role ? [role] : [])], {
    env: { ...SETTINGS, ...environment, PORT: port },
  });
  const exited = once(child, 'exit');
  let output = '';
  const ready = new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
        if (String(text).includes(' is running')) resolve();
      });
    }
    void exited.then(() => reject(new Error(`The process did not start:\n${output}`)));
  });
  await ready;
  return {
    url: `http://127.0.0.1:${port}`,
    output: () => output,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    /** Gives the exit code, or else the signal that ended it. */
    async end(signal: NodeJS.Signals): Promise<number | string> {
      child.kill(signal);
      const [code, cause] = await exited;
      return code ?? cause;
    },
  };
}

export type ServerProcess = Awaited<ReturnType<typeof startProcess>>;
