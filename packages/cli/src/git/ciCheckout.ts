import type { Environment } from '../context.ts';

export interface Checkout {
  commit?: string;
  branch?: string;
  remoteUrl?: string;
}

/** What a CI service says that it checked out. Its checkouts have a detached HEAD, so git knows no branch. */
export function ciCheckout(env: Environment): Checkout {
  if (env.GITHUB_ACTIONS) {
    const server = env.GITHUB_SERVER_URL || 'https://github.com';
    const pushedBranch = env.GITHUB_REF
      ? /^refs\/heads\/(.+)/.exec(env.GITHUB_REF)?.[1]
      : env.GITHUB_REF_TYPE === 'tag'
        ? undefined
        : env.GITHUB_REF_NAME;
    return {
      commit: env.GITHUB_SHA,
      branch: env.GITHUB_HEAD_REF || pushedBranch,
      remoteUrl: env.GITHUB_REPOSITORY && `${server}/${env.GITHUB_REPOSITORY}`,
    };
  }
  if (env.GITLAB_CI) {
    const pushedBranch = env.CI_COMMIT_TAG ? undefined : env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME;
    return {
      commit: env.CI_COMMIT_SHA,
      branch: env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || pushedBranch,
      remoteUrl: env.CI_PROJECT_URL,
    };
  }
  return {};
}
