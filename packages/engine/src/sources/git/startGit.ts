import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { buffer, text } from 'node:stream/consumers';

export interface GitPlace {
  /** Any folder of a repository's work tree. */
  folder: string;
  env: Readonly<Record<string, string | undefined>>;
}

export interface GitAnswer {
  /** Undefined if git failed. */
  output: string | undefined;
  complaint: string;
}

/** Starts a git that only reads: it takes no locks, fetches nothing and asks no file monitor. */
export function startGit(args: readonly string[], { folder, env }: GitPlace): ChildProcessWithoutNullStreams {
  const child = spawn('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd: folder,
    env: {
      ...env,
      // A hook inherits GIT_DIR, with which git takes any folder for the top of the work tree.
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_OPTIONAL_LOCKS: '0',
      GIT_NO_LAZY_FETCH: '1',
      // The same for a git that is too old to know the variable above.
      GIT_ALLOW_PROTOCOL: 'none',
    } as unknown as NodeJS.ProcessEnv,
  });
  // Callers learn of a git that died from its output, which ends early.
  child.stdin.on('error', () => {});
  return child;
}

export async function askGit(args: readonly string[], place: GitPlace): Promise<GitAnswer> {
  const child = startGit(args, place);
  child.stdin.end();
  const ended = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  try {
    const [code, output, complaint] = await Promise.all([ended, buffer(child.stdout), text(child.stderr)]);
    return { output: code === 0 ? output.toString() : undefined, complaint: complaint.trim() };
  } catch {
    return { output: undefined, complaint: 'git could not be started. Is it installed?' };
  }
}
