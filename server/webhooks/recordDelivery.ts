import type { Database } from '#db/client.ts';
import { onlyRow } from '#db/onlyRow.ts';
import { webhookDeliveries } from '#db/schema/index.ts';
import { type RecordedJob, recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';

export type Delivery = typeof webhookDeliveries.$inferSelect;
export type NewDelivery = Pick<Delivery, 'endpointId' | 'eventId' | 'eventType' | 'body' | 'isManual'> & {
  topic?: string | undefined;
};

export async function recordDelivery(
  services: CoreServices,
  transaction: Database,
  delivery: NewDelivery,
): Promise<RecordedJob & { deliveryId: number }> {
  const row = await transaction
    .insert(webhookDeliveries)
    .values(delivery)
    .returning({ id: webhookDeliveries.id })
    .then(onlyRow);
  const job = await recordJob(services, transaction, { queue: 'webhook', payload: { deliveryId: row.id } });
  return { ...job, deliveryId: row.id };
}
