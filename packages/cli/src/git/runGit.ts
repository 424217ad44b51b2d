import { execFile } from 'node:child_process';
import type { Environment } from '../context.ts';

const TIMEOUT_MS = 15_000;

/** Git's answer, or nothing if git is not installed, the folder is no repository, or it has no answer. */
export function runGit(args: readonly string[], cwd: string, env: Environment): Promise<string | undefined> {
  // A hook inherits GIT_DIR, with which git takes any folder for the top of the work tree.
  const own = { ...env, GIT_DIR: undefined, GIT_WORK_TREE: undefined } as unknown as NodeJS.ProcessEnv;
  return new Promise((resolve) => {
    execFile('git', args, { cwd, env: own, timeout: TIMEOUT_MS }, (error, stdout) =>
      resolve(error ? undefined : stdout.replace(/\r?\n$/, '')),
    );
  });
}
