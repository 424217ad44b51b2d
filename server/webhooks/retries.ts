import type { DeliveryAttempt, EndpointKind } from '#db/schema/index.ts';

const HOUR = 3600;
const WAIT_SECONDS = [2, 30, 5 * 60, 30 * 60, 2 * HOUR, 8 * HOUR, 24 * HOUR, 24 * HOUR, 24 * HOUR];

export const MAX_ATTEMPTS = WAIT_SECONDS.length + 1;

export function isGone(kind: EndpointKind, { status, detail }: DeliveryAttempt): boolean {
  if (status === 410) return true;
  return kind === 'slack' && (status === 404 || (status === 403 && detail.trim() === 'invalid_token'));
}

/** Slack refuses for good with anything else, while an app may be mended meanwhile. */
function mayPass(kind: EndpointKind, { status }: DeliveryAttempt): boolean {
  return kind === 'webhook' ? status !== 410 : status === null || status === 429 || status >= 500;
}

/** Milliseconds until the next attempt, if these call for one. The jitter parts those that failed together. */
export function retryDelay(kind: EndpointKind, attempts: readonly DeliveryAttempt[]): number | undefined {
  const last = attempts.at(-1);
  const seconds = WAIT_SECONDS[attempts.length - 1];
  if (!last?.failure || !mayPass(kind, last) || seconds === undefined) return undefined;
  return Math.round(1000 * seconds * (1 - Math.random() / 10));
}
