import type { GitContext } from '@localens/engine/report/schema';
import type { Environment } from '../context.ts';
import { ciCheckout } from './ciCheckout.ts';
import { folderInRepository } from './folderInRepository.ts';
import { publicRemoteUrl } from './publicRemoteUrl.ts';
import { runGit } from './runGit.ts';

/** Where a report comes from, or nothing for a folder that belongs to no repository. */
export async function gitContext(folder: string, env: Environment): Promise<GitContext | undefined> {
  const git = (...args: string[]): Promise<string | undefined> => runGit(args, folder, env);
  const [directory, commit, head, remotes] = await Promise.all([
    folderInRepository(folder, env),
    git('rev-parse', '--verify', '--quiet', 'HEAD'),
    git('symbolic-ref', '--quiet', 'HEAD'),
    git('remote'),
  ]);
  if (directory === undefined) return undefined;

  const names = remotes ? remotes.split('\n') : [];
  const remote = names.includes('origin') ? 'origin' : names[0];
  const ci = ciCheckout(env);
  const remoteUrl = (remote && (await git('remote', 'get-url', '--', remote))) || ci.remoteUrl;

  return {
    commit: commit || ci.commit || undefined,
    branch: head?.replace(/^refs\/heads\//, '') || ci.branch || undefined,
    remoteUrl: remoteUrl ? publicRemoteUrl(remoteUrl) : undefined,
    directory: directory || undefined,
  };
}
