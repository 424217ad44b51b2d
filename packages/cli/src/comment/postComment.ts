import { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import { checkedPullRequest } from '../git/checkedPullRequest.ts';
import { ciCheckout } from '../git/ciCheckout.ts';
import { folderForCi } from '../git/folderInRepository.ts';
import { describeFailure } from '../reporters/failure.ts';
import type { Output } from '../terminal/output.ts';
import { printStatus } from '../terminal/status.ts';
import { githubThread } from './githubThread.ts';
import { gitlabThread } from './gitlabThread.ts';
import { keepComment, type Upkeep } from './keepComment.ts';
import { type CommentView, renderComment } from './renderComment.ts';

interface Request extends Pick<CommentView, 'report' | 'comparison' | 'url'> {
  root: string;
  messages: Output;
}

const OUTCOMES: Record<Upkeep, (thread: string) => string> = {
  created: (thread) => `Commented on ${thread}.`,
  updated: (thread) => `Updated the comment on ${thread}.`,
  unchanged: (thread) => `The comment on ${thread} is up to date.`,
};

/** Keeps the pull request's comment up to date. It does not throw: the verdict stands without a comment. */
export async function postComment(request: Request, context: Context): Promise<void> {
  try {
    printStatus(request.messages, 'success', await post(request, context));
  } catch (error) {
    const { message, remedy } = describeFailure(error);
    printStatus(
      context.stderr,
      'warning',
      `No comment was written. ${message}${remedy ? `\n${remedy}` : ''}`,
    );
  }
}

async function post({ root, report, comparison, url }: Request, context: Context): Promise<string> {
  const { env, sleep } = context;
  const ci = await ciCheckout(env);
  const pull = await checkedPullRequest(ci, root, env);
  if (ci.pullRequest && !pull) {
    throw new CliError(
      'base_checked_out',
      "This job has checked out the pull request's base, not its changes.",
      'Check out the pull request, as a job that `pull_request` starts does by default.',
    );
  }
  if (!pull?.number) {
    throw new CliError(
      'no_pull_request',
      'This run belongs to no pull request.',
      "--comment works in GitHub Actions on `pull_request`, and in GitLab's merge request pipelines.",
    );
  }

  const { number, isFork, headCommit: commit, checkedCommit } = pull;
  const thread = (ci.service === 'github' ? githubThread : gitlabThread)({ number, isFork }, env);
  // Lines are those of a trial merge, but the host knows only the one that it made itself.
  const linked = checkedCommit === ci.commit ? checkedCommit : commit;
  const treeUrl = thread.filesUrl && linked && `${thread.filesUrl}/${linked}`;
  const folder = await folderForCi(root, context);
  const body = renderComment({ report, comparison, url, folder, commit, treeUrl });
  return OUTCOMES[await keepComment(thread, body, sleep)](thread.name);
}
