import { z } from 'zod';
import { DAY_MILLISECONDS } from '../days.ts';
import { retryAfterMs } from '../network/retryAfterMs.ts';
import type { GithubReply } from '../providers/github.ts';
import { GithubProblem, type ProblemKind } from './GithubProblem.ts';

// What GitHub advises when a limit names no time.
const DEFAULT_WAIT_MILLISECONDS = 60_000;
const MAX_WAIT_MILLISECONDS = DAY_MILLISECONDS;
const MAX_DETAIL_LENGTH = 300;

const errorBody = z.object({
  message: z.string(),
  errors: z.array(z.object({ message: z.string().optional() })).catch([]),
});

/** Empty if the body is not one of GitHub's errors. */
export function complaintOf({ data }: GithubReply): string {
  const body = errorBody.safeParse(data).data;
  return [body, ...(body?.errors ?? [])].flatMap((it) => it?.message ?? []).join(': ');
}

function rateLimitOf(reply: GithubReply): GithubProblem | undefined {
  const { status, headers } = reply;
  const asked = retryAfterMs(headers['retry-after']?.toString());
  const isUsedUp = headers['x-ratelimit-remaining'] === '0';
  const isLimited = isUsedUp || asked !== undefined || /rate limit|abuse detection/i.test(complaintOf(reply));
  if (status !== 429 && !(status === 403 && isLimited)) return undefined;
  const untilReset = isUsedUp ? Number(headers['x-ratelimit-reset']) * 1000 - Date.now() : 0;
  const wait = Math.min(
    asked ?? (untilReset > 0 ? untilReset : DEFAULT_WAIT_MILLISECONDS),
    MAX_WAIT_MILLISECONDS,
  );
  return new GithubProblem(isUsedUp ? 'rate_limit' : 'secondary_rate_limit', {
    retryAt: new Date(Date.now() + wait).toISOString(),
  });
}

function kindOf(reply: GithubReply, ifDenied: ProblemKind): ProblemKind {
  const { status, headers } = reply;
  const complaint = complaintOf(reply);
  if (status >= 500) return 'unreachable';
  if (!complaint) return 'not_github';
  if (status < 400) return 'moved';
  if (status === 401) return 'bad_token';
  if (status === 403 && headers['x-github-sso']) return 'single_sign_on';
  if (/repository is empty/i.test(complaint)) return 'empty';
  if (/was archived/i.test(complaint)) return 'archived';
  if (/without `workflow` scope/.test(complaint)) return 'workflow_scope';
  if (/without `workflows` permission/.test(complaint)) return 'workflow_permission';
  // GitHub answers a classic token that may not do something as if the thing were not there.
  return status === 404 || /not accessible by/.test(complaint) ? ifDenied : 'rejected';
}

/** The body of a success. `ifDenied` names what the token lacks if GitHub denies this request. */
export function readReply<Data>(reply: GithubReply, schema: z.ZodType<Data>, ifDenied: ProblemKind): Data {
  if (reply.status >= 300) {
    const kind = kindOf(reply, ifDenied);
    const detail = kind === 'rejected' ? complaintOf(reply).slice(0, MAX_DETAIL_LENGTH) : undefined;
    throw rateLimitOf(reply) ?? new GithubProblem(kind, { detail });
  }
  const body = schema.safeParse(reply.data);
  if (!body.success) throw new GithubProblem('not_github');
  return body.data;
}
