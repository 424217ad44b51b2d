import type { Processor } from 'bullmq';
import { z } from 'zod';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import type { CoreServices } from '#server/services.ts';
import { deliverNext, deliverWebhook } from '#server/webhooks/deliverWebhook.ts';

const reminderSchema = z.object({ organizationId: z.uuid() });

export function webhookProcessor(services: CoreServices): Processor {
  return ({ id = '', data }) => {
    const reminder = reminderSchema.safeParse(data);
    if (reminder.success) return deliverNext(services, reminder.data.organizationId);
    return runRecordedJob(services, id, (payload) => deliverWebhook(services, payload));
  };
}
