import { setTimeout as sleep } from 'node:timers/promises';
import { createOutput, type Output } from './terminal/output.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** All that a command knows of its process, so that it can also be called as a function. */
export interface Context {
  cwd: string;
  env: Environment;
  stdout: Output;
  stderr: Output;
  /** Whether someone is at a terminal to answer a question. */
  isInteractive: () => boolean;
  sleep: (milliseconds: number) => Promise<void>;
}

export function processContext(): Context {
  const { env } = process;
  return {
    cwd: process.cwd(),
    env,
    stdout: createOutput(process.stdout, env),
    stderr: createOutput(process.stderr, env),
    isInteractive: () => Boolean(process.stdin.isTTY && process.stderr.isTTY) && !env.CI,
    sleep,
  };
}
