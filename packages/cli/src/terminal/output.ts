import type { Writable } from 'node:stream';
import picocolors from 'picocolors';
import { CliError } from '../CliError.ts';
import type { Environment } from '../context.ts';
import { defuseLogCommands } from './plainText.ts';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Output {
  colors: Colors;
  /** Whether a line can be drawn over. */
  isTerminal: boolean;
  /** The columns to lay text out in. */
  width: number;
  /** Prints lines for people. None of them can act as a command to a CI runner. */
  print: (lines: string | readonly string[]) => void;
  /** Writes exactly this text. */
  write: (text: string) => void;
  /** Waits for all writes, and rejects if one was lost for any reason but a reader that left. */
  flush: () => Promise<void>;
}

const DEFAULT_WIDTH = 80;
const MIN_WIDTH = 40;
const MAX_WIDTH = 120;
const READER_LEFT = new Set(['EPIPE', 'ECONNRESET']);

export function createOutput(
  stream: Writable & { isTTY?: boolean; columns?: number },
  env: Environment,
): Output {
  const isTerminal = Boolean(stream.isTTY) && env.TERM !== 'dumb';
  const columns = stream.columns || Number(env.COLUMNS) || DEFAULT_WIDTH;
  let failure: NodeJS.ErrnoException | undefined;
  let lastWrite = Promise.resolve();

  // After `localens doctor | head` the command goes on, so that its upload and exit code still count.
  stream.on('error', (error) => (failure ??= error));

  function write(text: string): void {
    if (failure) return;
    lastWrite = new Promise((resolve) => {
      stream.write(text, (error) => {
        failure ??= error ?? undefined;
        resolve();
      });
    });
  }

  return {
    colors: picocolors.createColors(wantsColor(env, isTerminal)),
    isTerminal,
    width: Math.min(Math.max(columns, MIN_WIDTH), MAX_WIDTH),
    write,
    print: (lines) => write(`${defuseLogCommands(typeof lines === 'string' ? lines : lines.join('\n'))}\n`),
    async flush() {
      await lastWrite;
      if (failure && !READER_LEFT.has(failure.code ?? '')) {
        throw new CliError('output_failed', `The output could not be written: ${failure.message}`);
      }
    },
  };
}

function wantsColor(env: Environment, isTerminal: boolean): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return isTerminal;
}
