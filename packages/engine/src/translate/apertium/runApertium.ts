import { spawn } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EngineError } from '../../EngineError.ts';

interface RunOptions {
  command: string;
  timeoutMs: number;
  signal?: AbortSignal | undefined;
}

/** The input goes by a file: the command opens /dev/stdin, which fails on the socket that Node gives it. */
export async function runApertiumOn(
  input: string,
  args: readonly string[],
  options: RunOptions,
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'localens-apertium-'));
  try {
    const file = join(folder, 'input');
    await writeFile(file, input);
    return await runApertium([...args, file], options);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** What the command prints. */
export function runApertium(args: readonly string[], options: RunOptions): Promise<string> {
  const { command, timeoutMs, signal } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    // It is a pipeline of a dozen processes, which only a group of their own lets us end together.
    const child = spawn(command, args, { detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const output: Buffer[] = [];
    let complaint = '';

    function release(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
    function stop(reason: unknown): void {
      release();
      reject(reason);
      try {
        if (child.pid) process.kill(-child.pid, 'SIGKILL');
      } catch {
        child.kill('SIGKILL');
      }
    }
    const abort = (): void => stop(signal?.reason);
    const timer = setTimeout(() => stop(failure(`did not answer within ${timeoutMs / 1000} s`)), timeoutMs);
    signal?.addEventListener('abort', abort);

    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + String(chunk)).slice(0, 300)));
    child.on('error', (error) => stop(failure(`could not start (${error.message})`)));
    child.on('close', (code) => {
      release();
      if (code === 0) resolve(Buffer.concat(output).toString());
      else reject(failure(`failed (${complaint.trim() || `exit code ${code}`})`));
    });
  });
}

function failure(what: string): EngineError {
  return new EngineError(
    'apertium-failed',
    `Apertium ${what}. Check its installation, or choose another engine.`,
  );
}
