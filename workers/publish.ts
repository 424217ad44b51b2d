import type { Processor } from 'bullmq';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import { buildPreview } from '#server/releases/buildPreview.ts';
import { buildRelease, failRelease } from '#server/releases/buildRelease.ts';
import type { CoreServices } from '#server/services.ts';

export function publishProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload) => buildRelease(services, payload),
      (payload) => failRelease(services, payload),
    );
}

export function previewProcessor(services: CoreServices): Processor {
  return ({ id = '' }) => runRecordedJob(services, id, (payload) => buildPreview(services, payload));
}
