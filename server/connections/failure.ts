import { z } from 'zod';

export const failureSchema = z.object({
  reason: z.enum([
    'unauthorized',
    'quota',
    /** The account is the operator's, and the organization has no credits. */
    'no_credits',
    'rate_limited',
    'timeout',
    'unreachable',
    'private_address',
    /** The service failed on its side. */
    'unavailable',
    /** It refused the request as invalid. */
    'rejected',
    /** Something answers at the address, and it is not this service. */
    'wrong_service',
    'unknown_model',
    'malformed',
    'refused',
    'cut_off',
  ]),
  /** The service's own words, if any. Safe to store and to show. */
  detail: z.string(),
});

/** Why an outside service gave no usable answer. */
export type ServiceFailure = z.infer<typeof failureSchema>;
export type FailureReason = ServiceFailure['reason'];

const MAX_DETAIL_LENGTH = 300;

export function failureOf(reason: FailureReason, said = '', apiKey?: string): ServiceFailure {
  // Vendors quote parts of a key that they refuse.
  if (reason === 'unauthorized') return { reason, detail: '' };
  const text = apiKey ? said.replaceAll(apiKey, '…') : said;
  const line = text.slice(0, MAX_DETAIL_LENGTH).replaceAll(/[\s\p{Cc}]+/gu, ' ');
  return { reason, detail: line.trim().toWellFormed() };
}

export function reasonOfStatus(status: number): FailureReason {
  if (status === 401 || status === 403) return 'unauthorized';
  if (status === 402 || status === 456) return 'quota';
  if (status === 408 || status === 504) return 'timeout';
  if (status === 429) return 'rate_limited';
  if (status >= 500) return 'unavailable';
  return status < 400 || status === 404 || status === 405 ? 'wrong_service' : 'rejected';
}

/** Whether the same request may succeed a little later. */
export function isPassing({ reason }: ServiceFailure): boolean {
  return ['rate_limited', 'unavailable', 'unreachable', 'timeout'].includes(reason);
}
