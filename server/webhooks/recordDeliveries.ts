import { and, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { recordDelivery } from './recordDelivery.ts';
import { type AlertEventType, bodyOf, createEvent, type WebhookEventType } from './webhookEvents.ts';

interface Announcement {
  /** The caller has checked whose they are. Those that are off or deleted are skipped. */
  endpointIds: readonly string[];
  type: WebhookEventType | AlertEventType;
  data: object;
  /** The whole message for Slack channels. Without it they get nothing. */
  slack?: object;
}

/** Records one event for these endpoints. Dispatch the jobs after the commit. */
export async function recordDeliveries(
  services: CoreServices,
  transaction: Database,
  { endpointIds, type, data, slack }: Announcement,
): Promise<RecordedJob[]> {
  if (endpointIds.length === 0) return [];
  const endpoints = await transaction
    .select({ id: webhookEndpoints.id, kind: webhookEndpoints.kind })
    .from(webhookEndpoints)
    .where(and(isAmong(webhookEndpoints.id, endpointIds), isNull(webhookEndpoints.disabledBy)))
    // An endpoint that is deleted meanwhile must not fail the caller's transaction.
    .for('key share');

  const event = createEvent(type, data);
  const jobs: RecordedJob[] = [];
  for (const { id, kind } of endpoints) {
    const body = kind === 'slack' ? slack && JSON.stringify(slack) : bodyOf(event, id);
    if (!body) continue;
    const delivery = { endpointId: id, eventId: event.id, eventType: type, body, isManual: false };
    jobs.push(await recordDelivery(services, transaction, delivery));
  }
  return jobs;
}
