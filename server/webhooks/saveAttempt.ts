import { and, desc, eq, lte, not } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import type { AttemptResult } from './attemptDelivery.ts';
import { type Claim, isPending } from './claimDelivery.ts';
import { disableEndpoint } from './disableEndpoint.ts';
import { healthAfter, reasonToDisable } from './endpointHealth.ts';
import { retryDelay } from './retries.ts';
import { withDeliveryLock } from './withDeliveryLock.ts';

const DELIVERIES_KEPT = 100;

async function logAttempt(
  db: Database,
  { endpoint, delivery }: Claim,
  { attempt }: AttemptResult,
): Promise<void> {
  const { id, endpointId } = webhookDeliveries;
  const attempts = [...delivery.attempts, attempt];
  const delay = delivery.isManual ? undefined : retryDelay(endpoint.kind, attempts);
  const ending = attempt.failure ? 'failed' : 'delivered';
  await db
    .update(webhookDeliveries)
    .set({
      attempts,
      status: delay === undefined ? ending : 'pending',
      nextAttemptAt: delay === undefined ? null : new Date(Date.now() + delay),
    })
    .where(eq(id, delivery.id));

  const hasEnded = and(eq(endpointId, endpoint.id), not(isPending));
  const firstDropped = db
    .select({ id })
    .from(webhookDeliveries)
    .where(hasEnded)
    .orderBy(desc(id))
    .offset(DELIVERIES_KEPT)
    .limit(1);
  await db.delete(webhookDeliveries).where(and(hasEnded, lte(id, firstDropped)));
}

/** Logs an attempt, frees its endpoint for the next, and turns it off if it is beyond hope. */
export function saveAttempt(
  services: CoreServices,
  claim: Claim,
  result: AttemptResult,
): Promise<RecordedJob[]> {
  const { id, organizationId, url, secret } = claim.endpoint;
  const isThisEndpoint = eq(webhookEndpoints.id, id);
  return withDeliveryLock(services.db, organizationId, async (db) => {
    const now = new Date();
    const [endpoint] = await db
      .update(webhookEndpoints)
      .set({ leasedUntil: null, lastAttemptAt: now })
      .where(isThisEndpoint)
      .returning();
    if (!endpoint) return [];
    await logAttempt(db, claim, result);
    // The answer says nothing about an address or a secret that was set meanwhile.
    if (endpoint.url !== url || endpoint.secret !== secret) return [];

    const health = healthAfter(endpoint, result, now);
    await db.update(webhookEndpoints).set(health).where(isThisEndpoint);
    const reason = !endpoint.disabledBy && reasonToDisable({ ...endpoint, ...health }, result, now);
    return reason ? disableEndpoint(services, db, endpoint, reason) : [];
  });
}
