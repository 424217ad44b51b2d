import type { FailureReason, ServiceFailure } from '../../connections/failure.ts';
import { AppError } from '../../errors.ts';

const DEFAULT_WAIT_MILLISECONDS = 30_000;
const CHECK = "Check it under Connections in the organization's settings.";

const EXPLANATIONS: Record<FailureReason, string> = {
  unauthorized: `did not accept the key. ${CHECK}`,
  quota: 'has no quota or credit left. Add some with the provider, or choose another engine.',
  no_credits: "is the operator's, and the organization has no credits. Ask the operator for some.",
  rate_limited: 'is getting too many requests. Try again later.',
  timeout: 'did not answer in time. Try again later.',
  unreachable: `could not be reached. ${CHECK}`,
  private_address: 'is at a private address. Ask the operator to add it to LOCALENS_ALLOW_HOSTS.',
  unavailable: 'has a problem on its side. Try again later.',
  rejected: `refused the request as invalid. ${CHECK}`,
  wrong_service: `is not what answers at its address. ${CHECK}`,
  unknown_model: `is unknown to its provider. ${CHECK}`,
  malformed: 'did not answer in the form asked for.',
  refused: 'declined to translate this text.',
  cut_off: 'broke off its answer.',
};

export function explainFailure(engine: string, { reason, detail }: ServiceFailure): string {
  return `${engine} ${EXPLANATIONS[reason]}${detail && reason !== 'refused' ? ` (${detail})` : ''}`;
}

/** For a failure that the next text would meet too. `retryAfter` is in milliseconds. */
export function engineError(
  engine: string,
  failure: ServiceFailure,
  retryAfter = DEFAULT_WAIT_MILLISECONDS,
): AppError {
  const message = explainFailure(engine, failure);
  return failure.reason === 'rate_limited'
    ? new AppError('rate_limited', message, { retryAfterSeconds: Math.ceil(retryAfter / 1000) })
    : new AppError('engine_failed', message);
}
