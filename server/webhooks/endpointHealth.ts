import { HOUR_MILLISECONDS } from '../days.ts';
import type { AttemptResult } from './attemptDelivery.ts';
import type { Endpoint } from './findEndpoint.ts';
import { isGone, MAX_ATTEMPTS } from './retries.ts';

type Health = Pick<Endpoint, 'failures' | 'failingSince' | 'throttledUntil'>;

export const HEALTHY: Health = { failures: 0, failingSince: null, throttledUntil: null };

const LONGEST_FAILING = 72 * HOUR_MILLISECONDS;
const LONGEST_PAUSE = HOUR_MILLISECONDS;

export function healthAfter(before: Health, { attempt, retryAfter }: AttemptResult, now: Date): Health {
  if (!attempt.failure) return HEALTHY;
  return {
    failures: before.failures + 1,
    failingSince: before.failingSince ?? now,
    throttledUntil: retryAfter ? new Date(now.getTime() + Math.min(retryAfter, LONGEST_PAUSE)) : null,
  };
}

/** The count spares an endpoint that failed once, heard nothing for a month, and then failed again. */
export function reasonToDisable(
  { kind, failures, failingSince }: Endpoint,
  { attempt }: AttemptResult,
  now: Date,
): 'gone' | 'failing' | undefined {
  if (isGone(kind, attempt)) return 'gone';
  const failingFor = now.getTime() - (failingSince ?? now).getTime();
  return failures >= MAX_ATTEMPTS && failingFor >= LONGEST_FAILING ? 'failing' : undefined;
}
