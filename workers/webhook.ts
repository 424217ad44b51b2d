import type { Processor } from 'bullmq';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import type { CoreServices } from '#server/services.ts';
import { deliverWebhook } from '#server/webhooks/deliverWebhook.ts';

export function webhookProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    runRecordedJob(services, id, (payload, attempt) => deliverWebhook(services, payload, attempt));
}
