import { readFile } from 'node:fs/promises';
import * as z from 'zod/mini';
import type { Environment } from '../context.ts';
import type { Checkout, PullRequest } from './ciCheckout.ts';

const side = z.object({
  ref: z.string(),
  sha: z.string().check(z.regex(/^[\da-f]{40,64}$/)),
  // Null once a fork is deleted.
  repo: z.nullish(z.object({ full_name: z.string() })),
});
const eventSchema = z.object({
  pull_request: z.object({
    number: z.int32().check(z.positive()),
    merged: z.nullish(z.boolean()),
    head: side,
    base: side,
  }),
});

export async function githubCheckout(env: Environment): Promise<Checkout> {
  const server = env.GITHUB_SERVER_URL || 'https://github.com';
  const pushedBranch = env.GITHUB_REF
    ? /^refs\/heads\/(.+)/.exec(env.GITHUB_REF)?.[1]
    : env.GITHUB_REF_TYPE === 'tag'
      ? undefined
      : env.GITHUB_REF_NAME;
  return {
    service: 'github',
    commit: env.GITHUB_SHA,
    branch: pushedBranch,
    remoteUrl: env.GITHUB_REPOSITORY && `${server}/${env.GITHUB_REPOSITORY}`,
    pullRequest: await readPullRequest(env),
  };
}

async function readPullRequest(env: Environment): Promise<PullRequest | undefined> {
  const event = await readEvent(env.GITHUB_EVENT_PATH);
  // This event starts its jobs on the base, not on the pull request.
  const startedOn = env.GITHUB_EVENT_NAME === 'pull_request_target' && env.GITHUB_SHA ? [env.GITHUB_SHA] : [];
  if (!event) return fromVariables(env, startedOn);

  const { number, head, base, merged } = event.pull_request;
  // The job of a pull request that was just merged runs on the branch that took it.
  if (merged && env.GITHUB_EVENT_NAME === 'pull_request') return undefined;
  const isFork = head.repo?.full_name !== base.repo?.full_name;
  return {
    number,
    branch: isFork ? `${head.repo?.full_name.split('/')[0] ?? 'fork'}:${head.ref}` : head.ref,
    headCommit: head.sha,
    baseBranch: base.ref,
    baseCommits: [base.sha, ...startedOn],
    isFork,
  };
}

/** For a container that was given the job's variables, but not its event file. */
function fromVariables(env: Environment, baseCommits: string[]): PullRequest | undefined {
  const { GITHUB_HEAD_REF: branch, GITHUB_BASE_REF: baseBranch } = env;
  if (!branch) return undefined;
  const number = Number(/^refs\/pull\/(\d{1,9})\//.exec(env.GITHUB_REF ?? '')?.[1]) || undefined;
  // Only a fork can ask to merge a branch into its namesake.
  const isFork = branch === baseBranch;
  return { number, branch: isFork ? `fork:${branch}` : branch, baseBranch, baseCommits, isFork };
}

async function readEvent(path: string | undefined): Promise<z.infer<typeof eventSchema> | undefined> {
  try {
    return path ? eventSchema.parse(JSON.parse(await readFile(path, 'utf8'))) : undefined;
  } catch {
    return undefined;
  }
}
