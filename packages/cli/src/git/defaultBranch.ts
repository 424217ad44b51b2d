import type { Environment } from '../context.ts';
import { runGit } from './runGit.ts';

const USUAL_NAMES = ['main', 'master', 'trunk'];

/** What the remote says, else a branch with a usual name, else the current one. */
export async function defaultBranch(folder: string, env: Environment): Promise<string | undefined> {
  const git = (...args: string[]): Promise<string | undefined> => runGit(args, folder, env);
  const remoteHead = await git('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD');
  if (remoteHead) return remoteHead.replace('refs/remotes/origin/', '');
  const refs = await git(
    'for-each-ref',
    '--format=%(refname)',
    ...USUAL_NAMES.map((it) => `refs/heads/${it}`),
  );
  const head = refs?.split('\n')[0] || (await git('symbolic-ref', '--quiet', 'HEAD'));
  return head?.replace('refs/heads/', '');
}
