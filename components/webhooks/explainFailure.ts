import type { Delivery, Endpoint } from './endpoint.ts';

type Attempt = Delivery['attempts'][number];

const SLACK_ERRORS = [
  [/^channel_is_archived$/, 'archived'],
  [/^channel_not_found$/, 'noChannel'],
  [/^(?:invalid_token|no_service|no_service_id|no_active_hooks|no_team|team_disabled)$/, 'revoked'],
  [/^(?:action_prohibited|posting_to_general_channel_denied)$/, 'prohibited'],
  [/^(?:invalid_payload|invalid_blocks|invalid_blocks_format|no_text)$/, 'invalid'],
] as const;

function explainSlackAnswer({
  status,
  detail,
}: Attempt): (typeof SLACK_ERRORS)[number][1] | 'trouble' | 'other' {
  const known = SLACK_ERRORS.find(([pattern]) => pattern.test(detail.trim()));
  return known?.[1] ?? (Number(status) >= 500 ? 'trouble' : 'other');
}

type Explanation =
  | `failure.${NonNullable<Attempt['failure']> | 'unauthorized' | 'throttled'}`
  | `slack.failure.${ReturnType<typeof explainSlackAnswer> | 'secret' | 'noAnswer' | 'revoked'}`;

/** The key of the message that says what went wrong and what to do. */
export function explainFailure(kind: Endpoint['kind'], attempt: Attempt): Explanation | undefined {
  const { failure, status } = attempt;
  if (!failure) return undefined;
  if (status === 429) return 'failure.throttled';
  if (kind === 'webhook') return `failure.${status === 401 ? 'unauthorized' : failure}`;
  if (failure === 'status') return `slack.failure.${explainSlackAnswer(attempt)}`;
  if (failure === 'redirect') return 'slack.failure.revoked';
  if (failure === 'timeout' || failure === 'connection') return 'slack.failure.noAnswer';
  return failure === 'secret' ? 'slack.failure.secret' : `failure.${failure}`;
}
