import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { attemptDelivery } from './attemptDelivery.ts';
import { claimDelivery, isPending, whileLeased } from './claimDelivery.ts';
import { saveAttempt } from './saveAttempt.ts';
import { wakeDeliveries } from './wakeDeliveries.ts';

const payloadSchema = z.object({ deliveryId: z.number() });

/**
 * Makes one attempt at the organization's delivery whose turn it is. Deliveries wait in their table and not in the
 * queue, so a backlog holds no worker, uses up no attempt and stands before nobody else's event.
 */
export async function deliverNext(services: CoreServices, organizationId: string): Promise<void> {
  // A queue that is down must not keep a claimed delivery from being sent. `wakeDueDeliveries` makes up for it.
  const wake = (at: number): void =>
    void wakeDeliveries(services, organizationId, at).catch((err) =>
      services.log.warn({ err }, 'Deliveries will be looked at later'),
    );
  const { claim, lookAgainAt } = await claimDelivery(services, organizationId);
  wake(lookAgainAt);
  if (!claim) return;
  const result = await whileLeased(services, claim, () =>
    attemptDelivery(services, claim.endpoint, claim.delivery),
  );
  for (const job of await saveAttempt(services, claim, result)) job.dispatch();
  wake(Date.now());
}

/** The job that is recorded with a delivery. If that must wait, a later turn takes it. */
export async function deliverWebhook(services: CoreServices, payload: unknown): Promise<void> {
  const [waiting] = await services.db
    .select({ organizationId: webhookEndpoints.organizationId })
    .from(webhookDeliveries)
    .innerJoin(webhookEndpoints, eq(webhookEndpoints.id, webhookDeliveries.endpointId))
    .where(and(eq(webhookDeliveries.id, payloadSchema.parse(payload).deliveryId), isPending));
  if (waiting) await deliverNext(services, waiting.organizationId);
}
