import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Shell } from './Shell.ts';

/** `localens-server`, started in a shell. */
export class InstalledServer {
  /** Everything that it has printed. */
  output = '';
  readonly ready: Promise<void>;
  readonly #child: ChildProcess;
  readonly #closed: Promise<unknown[]>;

  constructor(shell: Shell, command: string) {
    const child = spawn(command, { cwd: shell.folder, env: shell.env });
    this.#child = child;
    this.#closed = once(child, 'close');
    this.ready = new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => {
          this.output += text;
          if (this.output.includes('Localens is running at')) resolve();
        });
      }
      this.#closed.then(() => reject(new Error(`The server did not start:\n${this.output}`)), reject);
    });
  }

  /** Signals the command alone. Returns its exit code, once all that share its output have ended. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<unknown> {
    this.#child.kill(signal);
    return (await this.#closed)[0];
  }
}
