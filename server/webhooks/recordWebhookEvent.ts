import { and, arrayContains, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { recordDelivery } from './recordDelivery.ts';
import { bodyOf, createEvent, type WebhookEventType } from './webhookEvents.ts';

/** Records a delivery to each endpoint that wants the event. Dispatch the jobs after the commit. */
export async function recordWebhookEvent(
  services: CoreServices,
  transaction: Database,
  { projectId, type, data }: { projectId: string; type: WebhookEventType; data: object },
): Promise<RecordedJob[]> {
  const endpoints = await transaction
    .select({ id: webhookEndpoints.id })
    .from(webhookEndpoints)
    .where(
      and(
        eq(webhookEndpoints.projectId, projectId),
        arrayContains(webhookEndpoints.events, [type]),
        isNull(webhookEndpoints.disabledBy),
      ),
    )
    // An endpoint that is deleted meanwhile must not fail the caller's transaction.
    .for('key share');

  const event = createEvent(type, data);
  const jobs: RecordedJob[] = [];
  for (const { id } of endpoints) {
    const delivery = { endpointId: id, eventId: event.id, eventType: type, body: bodyOf(event, id) };
    jobs.push(await recordDelivery(services, transaction, { ...delivery, isManual: false }));
  }
  return jobs;
}
