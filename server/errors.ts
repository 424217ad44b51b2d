export const HTTP_STATUS = {
  invalid_input: 400,
  unauthorized: 401,
  out_of_credits: 402,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  conflict: 409,
  payload_too_large: 413,
  unsupported_encoding: 415,
  rate_limited: 429,
  engine_failed: 502,
  unavailable: 503,
} as const;

/** The `code` of a REST error. */
export type ErrorCode = keyof typeof HTTP_STATUS;

const SPECIFIC_REASONS = {
  too_many_requests: 'rate_limited',
  wrong_origin: 'forbidden',
  slug_taken: 'conflict',
  last_owner: 'conflict',
  already_member: 'conflict',
  invitation_invalid: 'not_found',
  invitation_for_other_email: 'forbidden',
  no_report_on_branch: 'not_found',
  key_exists: 'conflict',
  key_deleted: 'conflict',
  language_exists: 'conflict',
  no_source_language: 'conflict',
  other_source_language: 'conflict',
  no_release: 'conflict',
  changed_meanwhile: 'conflict',
  invalid_repository_url: 'invalid_input',
  invalid_webhook_url: 'invalid_input',
  private_address: 'invalid_input',
  too_many_webhooks: 'conflict',
  webhook_busy: 'conflict',
  term_exists: 'conflict',
  too_many_terms: 'conflict',
  analysis_running: 'conflict',
  too_many_sources: 'conflict',
  invalid_url: 'invalid_input',
  not_connected: 'conflict',
  unsupported_image: 'invalid_input',
  too_many_screenshots: 'conflict',
  no_model: 'conflict',
  no_engine: 'conflict',
  run_under_way: 'conflict',
  too_many_alerts: 'conflict',
  no_email: 'conflict',
  wrong_password: 'forbidden',
  last_operator: 'conflict',
  no_account: 'not_found',
  findings_pruned: 'not_found',
} as const satisfies Record<string, ErrorCode>;

/** What the dashboard translates: a code, or something more specific. */
export type ErrorReason = ErrorCode | keyof typeof SPECIFIC_REASONS;

function isErrorCode(reason: ErrorReason): reason is ErrorCode {
  return reason in HTTP_STATUS;
}

/** A refusal that the caller can act on. Its message names the cause and the remedy. */
export class AppError extends Error {
  readonly reason: ErrorReason;
  readonly code: ErrorCode;
  readonly retryAfterSeconds: number | undefined;

  constructor(
    reason: ErrorReason,
    message: string,
    { retryAfterSeconds }: { retryAfterSeconds?: number } = {},
  ) {
    super(message);
    this.name = 'AppError';
    this.reason = reason;
    this.retryAfterSeconds = retryAfterSeconds;
    this.code = isErrorCode(reason) ? reason : SPECIFIC_REASONS[reason];
  }
}
