import { randomUUID } from 'node:crypto';
import { and, eq, isNull, lte, or } from 'drizzle-orm';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { isPending } from './claimDelivery.ts';

/** What is due later is left to `wakeDueDeliveries`, which runs more often than this. */
const HORIZON_MILLISECONDS = 60_000;

/** Has a worker look at an organization's deliveries. The job is not recorded, as they are. */
export async function wakeDeliveries(
  { queues }: CoreServices,
  organizationId: string,
  at: number,
): Promise<void> {
  const delay = Math.max(0, at - Date.now());
  if (delay > HORIZON_MILLISECONDS) return;
  // Calls for one future moment share a job. One that runs already may have looked too early.
  const jobId = delay > 0 ? `${organizationId}-${at}` : randomUUID();
  await queues.remind('webhook', jobId, { organizationId }, delay);
}

/** Finds retries as they draw near, and whatever a dead worker or a lost job left behind. */
export async function wakeDueDeliveries(services: CoreServices): Promise<void> {
  const { endpointId, nextAttemptAt } = webhookDeliveries;
  const soon = new Date(Date.now() + HORIZON_MILLISECONDS);
  const waiting = await services.db
    .selectDistinct({ organizationId: webhookEndpoints.organizationId })
    .from(webhookDeliveries)
    .innerJoin(webhookEndpoints, eq(webhookEndpoints.id, endpointId))
    .where(and(isPending, or(isNull(nextAttemptAt), lte(nextAttemptAt, soon))));
  for (const { organizationId } of waiting) await wakeDeliveries(services, organizationId, Date.now());
}
