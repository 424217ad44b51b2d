import type { Environment } from '../context.ts';
import { githubCheckout } from './githubCheckout.ts';
import { gitlabCheckout } from './gitlabCheckout.ts';

/** Or a merge request. */
export interface PullRequest {
  number?: number;
  /** A fork's is `owner:branch`, which no branch of the repository can be called. */
  branch: string;
  headCommit?: string;
  baseBranch?: string;
  /** Commits that are known to hold none of its changes. */
  baseCommits: string[];
  isFork: boolean;
}

export interface Checkout {
  service?: 'github' | 'gitlab';
  /** The commit that the job was started for. For a pull request it may be a trial merge. */
  commit?: string;
  branch?: string;
  remoteUrl?: string;
  pullRequest?: PullRequest;
}

/** What a CI service says that it checked out. Its checkouts have a detached HEAD, so git knows no branch. */
export async function ciCheckout(env: Environment): Promise<Checkout> {
  if (env.GITHUB_ACTIONS) return githubCheckout(env);
  return env.GITLAB_CI ? gitlabCheckout(env) : {};
}
