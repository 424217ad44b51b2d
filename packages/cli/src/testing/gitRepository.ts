import { execFileSync } from 'node:child_process';

/** Makes a folder a repository on `main`, and returns a function that runs git in it. */
export function gitRepository(cwd, env, { commit = true } = {}) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const git = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd, env, stdio: 'pipe' })
      .toString()
      .trim();
  git('init', '--initial-branch=main');
  if (commit) git('commit', '--allow-empty', '--message=Start');
  return git;
}
