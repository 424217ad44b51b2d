import type { Environment } from '../context.ts';
import type { Checkout, PullRequest } from './ciCheckout.ts';
import { runGit } from './runGit.ts';

export interface CheckedPullRequest extends PullRequest {
  /** The commit that the folder holds, and whose lines the findings name. */
  checkedCommit?: string;
}

/** The job's pull request with the head that was checked, unless the job has checked out its base. */
export async function checkedPullRequest(
  { pullRequest, commit: started }: Checkout,
  folder: string,
  env: Environment,
): Promise<CheckedPullRequest | undefined> {
  if (!pullRequest) return undefined;
  const checkedCommit = (await runGit(['rev-parse', '--verify', '--quiet', 'HEAD'], folder, env)) || started;
  const { headCommit, baseCommits } = pullRequest;
  if (!checkedCommit || checkedCommit === headCommit) return { ...pullRequest, checkedCommit };
  if (baseCommits.includes(checkedCommit)) return undefined;
  if (checkedCommit === started && headCommit) return { ...pullRequest, checkedCommit };

  // From the commit itself, as a shallow clone hides the parents from every other command.
  const header = (await runGit(['cat-file', 'commit', 'HEAD'], folder, env))?.split('\n\n')[0] ?? '';
  const [, merged] = Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1]);
  const isTrialMerge = merged !== undefined && (checkedCommit === started || merged === headCommit);
  return { ...pullRequest, checkedCommit, headCommit: isTrialMerge ? merged : checkedCommit };
}
