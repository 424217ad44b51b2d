import { execFile } from 'node:child_process';
import type { Environment } from '../context.ts';

const TIMEOUT_MS = 15_000;

/** Git's answer, or nothing if git is not installed, the folder is no repository, or it has no answer. */
export function runGit(args: readonly string[], cwd: string, env: Environment): Promise<string | undefined> {
  return new Promise((resolve) => {
    execFile('git', args, { cwd, env: env as NodeJS.ProcessEnv, timeout: TIMEOUT_MS }, (error, stdout) =>
      resolve(error ? undefined : stdout.replace(/\r?\n$/, '')),
    );
  });
}
