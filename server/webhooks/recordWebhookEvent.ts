import type { Database } from '#db/client.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { findListeners } from './findListeners.ts';
import { recordDeliveries } from './recordDeliveries.ts';
import type { WebhookEventType } from './webhookEvents.ts';

/** Records a delivery to each endpoint that wants the event. Dispatch the jobs after the commit. */
export async function recordWebhookEvent(
  services: CoreServices,
  transaction: Database,
  { projectId, type, data }: { projectId: string; type: WebhookEventType; data: object },
): Promise<RecordedJob[]> {
  const listeners = await findListeners(transaction, projectId, [type]);
  return recordDeliveries(services, transaction, { endpointIds: listeners.map(({ id }) => id), type, data });
}
