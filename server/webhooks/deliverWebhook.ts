import { and, desc, eq, lte, ne } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import { JOB_ATTEMPTS, retryDelay } from '../jobs/queueNames.ts';
import type { CoreServices } from '../services.ts';
import { attemptDelivery } from './attemptDelivery.ts';
import type { Delivery } from './recordDelivery.ts';

const DELIVERIES_KEPT = 100;
const GONE = 410;

const payloadSchema = z.object({ deliveryId: z.number() });

async function saveDelivery(db: Database, delivery: Delivery, changes: Partial<Delivery>): Promise<void> {
  const { id, endpointId, status } = webhookDeliveries;
  await db.update(webhookDeliveries).set(changes).where(eq(id, delivery.id));
  const isSibling = eq(endpointId, delivery.endpointId);
  const firstDropped = db
    .select({ id })
    .from(webhookDeliveries)
    .where(isSibling)
    .orderBy(desc(id))
    .offset(DELIVERIES_KEPT)
    .limit(1);
  await db.delete(webhookDeliveries).where(and(isSibling, ne(status, 'pending'), lte(id, firstDropped)));
}

/** Makes one attempt and logs it. Throws if another is due. */
export async function deliverWebhook(
  services: CoreServices,
  payload: unknown,
  jobAttempt: number,
): Promise<void> {
  const { db } = services;
  const { deliveryId } = payloadSchema.parse(payload);
  const [found] = await db
    .select({ delivery: webhookDeliveries, endpoint: webhookEndpoints })
    .from(webhookDeliveries)
    .innerJoin(webhookEndpoints, eq(webhookEndpoints.id, webhookDeliveries.endpointId))
    .where(and(eq(webhookDeliveries.id, deliveryId), eq(webhookDeliveries.status, 'pending')));
  if (!found) return;
  const { delivery, endpoint } = found;
  if (endpoint.disabledBy && !delivery.isManual) {
    return saveDelivery(db, delivery, { status: 'cancelled', nextAttemptAt: null });
  }

  const { attempt } = await attemptDelivery(services, endpoint, delivery);
  const attempts = [...delivery.attempts, attempt];
  if (attempt.status === GONE) {
    const isSameAddress = and(eq(webhookEndpoints.id, endpoint.id), eq(webhookEndpoints.url, endpoint.url));
    await db.update(webhookEndpoints).set({ disabledBy: 'gone' }).where(isSameAddress);
  }
  if (!attempt.failure || attempt.status === GONE || delivery.isManual || jobAttempt >= JOB_ATTEMPTS) {
    const status = attempt.failure ? 'failed' : 'delivered';
    return saveDelivery(db, delivery, { status, attempts, nextAttemptAt: null });
  }
  const nextAttemptAt = new Date(Date.now() + retryDelay('webhook', jobAttempt));
  await saveDelivery(db, delivery, { attempts, nextAttemptAt });
  // Without the address, whose path or query may be a secret.
  throw new Error(`The webhook ${endpoint.id} was not delivered (${attempt.status ?? attempt.failure}).`);
}
