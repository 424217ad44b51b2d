import type { Environment } from '../context.ts';
import type { Checkout, PullRequest } from './ciCheckout.ts';

export function gitlabCheckout(env: Environment): Checkout {
  return {
    service: 'gitlab',
    commit: env.CI_COMMIT_SHA,
    branch: env.CI_COMMIT_TAG ? undefined : env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME,
    // A fork runs the pipelines of its merge requests itself.
    remoteUrl: env.CI_MERGE_REQUEST_PROJECT_URL || env.CI_PROJECT_URL,
    pullRequest: mergeRequestOf(env),
  };
}

function mergeRequestOf(env: Environment): PullRequest | undefined {
  const branch = env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME;
  if (!branch) return undefined;
  const source = env.CI_MERGE_REQUEST_SOURCE_PROJECT_PATH;
  const isFork = source !== env.CI_MERGE_REQUEST_PROJECT_PATH;
  return {
    number: Number(/^\d{1,9}$/.exec(env.CI_MERGE_REQUEST_IID ?? '')?.[0]) || undefined,
    branch: isFork ? `${source?.replace(/\/[^/]*$/, '') || 'fork'}:${branch}` : branch,
    // Set only where the pipeline runs on a trial merge: for merged results, and in a merge train.
    headCommit: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || env.CI_COMMIT_SHA,
    baseBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
    baseCommits: env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA ? [env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA] : [],
    isFork,
  };
}
