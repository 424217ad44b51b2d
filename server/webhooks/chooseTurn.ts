import type { Endpoint } from './findEndpoint.ts';
import type { Delivery } from './recordDelivery.ts';

/** An endpoint with the first of its waiting deliveries. */
export interface Line {
  endpoint: Pick<Endpoint, 'id' | 'kind' | 'failures' | 'leasedUntil' | 'lastAttemptAt' | 'throttledUntil'>;
  delivery: Pick<Delivery, 'id' | 'isManual' | 'nextAttemptAt'>;
}

/** An endpoint has one request in flight, and an organization these, of which failing endpoints get few. */
export const IN_FLIGHT = { perOrganization: 16, failing: 4 };
const SLACK_PAUSE_MILLISECONDS = 1000;

function readyAt({ endpoint, delivery }: Line): number {
  return Math.max(
    Number(delivery.nextAttemptAt),
    Number(endpoint.leasedUntil),
    delivery.isManual ? 0 : Number(endpoint.throttledUntil),
    endpoint.kind === 'slack' ? Number(endpoint.lastAttemptAt) + SLACK_PAUSE_MILLISECONDS : 0,
  );
}

/**
 * Which of an organization's lines may send now, the one that has waited longest first, and when the next becomes
 * ready. One that lacks only a free slot has no such time, as the end of a request makes a worker look again.
 */
export function chooseTurn(lines: readonly Line[], now: number): { ready: Line[]; nextAt: number } {
  const sending = lines.filter(({ endpoint }) => Number(endpoint.leasedUntil) > now);
  const free = Math.max(0, IN_FLIGHT.perOrganization - sending.length);
  const mayTryFailing = sending.filter(({ endpoint }) => endpoint.failures > 0).length < IN_FLIGHT.failing;
  const ready = lines
    .filter((line) => readyAt(line) <= now)
    .filter(({ endpoint, delivery }) => mayTryFailing || endpoint.failures === 0 || delivery.isManual)
    .toSorted((a, b) => Number(a.endpoint.lastAttemptAt) - Number(b.endpoint.lastAttemptAt));
  return {
    ready: ready.slice(0, free),
    nextAt: Math.min(...lines.map(readyAt).filter((time) => time > now)),
  };
}
