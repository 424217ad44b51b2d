import type { Processor } from 'bullmq';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import { recheckProject } from '#server/quality/recheckProject.ts';
import { failSample, makeSample } from '#server/sample/makeSample.ts';
import { isSampleJob } from '#server/sample/sampleJob.ts';
import type { CoreServices } from '#server/services.ts';

export function recheckProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload) =>
        isSampleJob(payload) ? makeSample(services, payload.sampleId) : recheckProject(services, payload),
      (payload) => failSample(services, payload),
    );
}
