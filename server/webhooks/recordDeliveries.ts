import { and, eq, gt, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { isPending } from './claimDelivery.ts';
import { recordDelivery } from './recordDelivery.ts';
import { type AlertEventType, bodyOf, createEvent, type WebhookEventType } from './webhookEvents.ts';

interface Announcement {
  /** The caller has checked whose they are. Those that are off or deleted are skipped. */
  endpointIds: readonly string[];
  type: WebhookEventType | AlertEventType;
  data: object;
  /** The whole message for Slack channels. Without it they get nothing. */
  slack?: object;
  /** Events of one topic arrive in order. */
  topic?: string;
}

/** The new event waits for them, so they must not wait hours for their next attempt. */
async function hurryEarlier(
  transaction: Database,
  endpointIds: readonly string[],
  topic: string,
): Promise<void> {
  const { endpointId, nextAttemptAt } = webhookDeliveries;
  const now = new Date();
  await transaction
    .update(webhookDeliveries)
    .set({ nextAttemptAt: now })
    .where(
      and(
        isAmong(endpointId, endpointIds),
        isPending,
        eq(webhookDeliveries.topic, topic),
        gt(nextAttemptAt, now),
      ),
    );
}

/** Records one event for these endpoints. Dispatch the jobs after the commit. */
export async function recordDeliveries(
  services: CoreServices,
  transaction: Database,
  { endpointIds, type, data, slack, topic }: Announcement,
): Promise<RecordedJob[]> {
  if (endpointIds.length === 0) return [];
  const endpoints = await transaction
    .select({ id: webhookEndpoints.id, kind: webhookEndpoints.kind })
    .from(webhookEndpoints)
    .where(and(isAmong(webhookEndpoints.id, endpointIds), isNull(webhookEndpoints.disabledBy)))
    // An endpoint that is deleted meanwhile must not fail the caller's transaction.
    .for('key share');
  if (topic) await hurryEarlier(transaction, endpointIds, topic);

  const event = createEvent(type, data);
  const jobs: RecordedJob[] = [];
  for (const { id, kind } of endpoints) {
    const body = kind === 'slack' ? slack && JSON.stringify(slack) : bodyOf(event, id);
    if (!body) continue;
    const delivery = { endpointId: id, eventId: event.id, eventType: type, body, isManual: false, topic };
    jobs.push(await recordDelivery(services, transaction, delivery));
  }
  return jobs;
}
