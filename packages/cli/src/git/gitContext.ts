import type { GitContext } from '@localens/engine/report/schema';
import type { Environment } from '../context.ts';
import { checkedPullRequest } from './checkedPullRequest.ts';
import { type Checkout, ciCheckout } from './ciCheckout.ts';
import { folderInRepository } from './folderInRepository.ts';
import { publicRemoteUrl } from './publicRemoteUrl.ts';
import { runGit } from './runGit.ts';

const MAX_BRANCH_LENGTH = 255;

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
  const ci = await ciCheckout(env);
  const pull = await checkedPullRequest(ci, folder, env);
  // A pull request belongs to the repository that it asks to join, even if its fork was cloned.
  const remoteUrl =
    (pull?.isFork && ci.remoteUrl) ||
    (remote && (await git('remote', 'get-url', '--', remote))) ||
    ci.remoteUrl;
  const branch = pull?.branch ?? branchOf(ci, { commit, head }, env);

  return {
    commit: pull?.headCommit || commit || ci.commit || undefined,
    branch: branch?.slice(0, MAX_BRANCH_LENGTH) || undefined,
    remoteUrl: remoteUrl ? publicRemoteUrl(remoteUrl) : undefined,
    directory: directory || undefined,
    pullRequest: pull?.number
      ? { number: pull.number, baseBranch: pull.baseBranch?.slice(0, MAX_BRANCH_LENGTH) || undefined }
      : undefined,
  };
}

function branchOf(
  ci: Checkout,
  { commit, head }: { commit?: string; head?: string },
  env: Environment,
): string | undefined {
  // Such a job starts on the base, but may have laid a pull request's files over it.
  if (env.GITHUB_EVENT_NAME === 'pull_request_target') return undefined;
  if (head) return head.replace(/^refs\/heads\//, '');
  // GitHub names the default branch for a job that a comment or another run starts, whatever it checks out.
  const isElsewhere = ci.service === 'github' && commit && ci.commit && commit !== ci.commit;
  return isElsewhere || ci.pullRequest ? undefined : ci.branch;
}
