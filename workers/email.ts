import type { Processor } from 'bullmq';
import { deliverDigest, isDigestJob, postponeDigest } from '#server/digest/deliverDigest.ts';
import { deliverEmail } from '#server/email/deliverEmail.ts';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import type { CoreServices } from '#server/services.ts';

export function emailProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload) =>
        isDigestJob(payload) ? deliverDigest(services, id, payload) : deliverEmail(services, id, payload),
      async (payload) => {
        if (isDigestJob(payload)) await postponeDigest(services, payload);
      },
    );
}
