import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from '../instance/installation.ts';

const TIME_LIMIT_MS = 30_000;

const PARSE = `
  const { parentPort } = require('node:worker_threads');
  import('oxc-parser').then(({ parseSync }) =>
    parentPort.on('message', ({ path, text }) => {
      parseSync(path, text, { lang: /ts$/.test(path) ? 'ts' : 'jsx', sourceType: 'unambiguous' });
      parentPort.postMessage(true);
    }),
  );`;

// With a smaller stack than the server's, so that what passes here is not at its edge there.
const RELAY = `
  const { Worker } = require('node:worker_threads');
  const worker = new Worker(${JSON.stringify(PARSE)}, { eval: true, resourceLimits: { stackSizeMb: 2 } });
  worker.on('message', (reply) => process.send(reply));
  process.on('message', (job) => worker.postMessage(job));
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));`;

/**
 * The JavaScript parser is native code, and ends its process when a file nests too deeply in any of a dozen ways.
 * So a process of its own tries each uploaded module first.
 */
export class ParserTrial {
  private child: ChildProcess | undefined;

  async survives(path: string, text: string): Promise<boolean> {
    const child = (this.child ??= spawn(process.execPath, ['--input-type=commonjs', '--eval', RELAY], {
      // Code given to --eval finds its packages from the working folder.
      cwd: ROOT,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    }));
    const timer = setTimeout(() => this.stop(), TIME_LIMIT_MS);
    const waiting = new AbortController();
    try {
      child.send({ path, text });
      const [reply] = await Promise.race(
        ['message', 'exit'].map((event) => once(child, event, { signal: waiting.signal })),
      );
      if (reply === true) return true;
      this.child = undefined;
      if (reply === 1) throw new Error('The JavaScript parser could not be started.');
      return false;
    } finally {
      clearTimeout(timer);
      waiting.abort();
    }
  }

  stop(): void {
    this.child?.kill('SIGKILL');
  }
}
