import type { Processor } from 'bullmq';
import { recordedJobProcessor } from '#server/jobs/recordedJobProcessor.ts';
import { recheckProject } from '#server/quality/recheckProject.ts';
import { abandonSample, makeSample } from '#server/sample/makeSample.ts';
import { isSampleJob } from '#server/sample/sampleJob.ts';
import type { CoreServices } from '#server/services.ts';

export function recheckProcessor(services: CoreServices): Processor {
  return recordedJobProcessor(services, {
    run: (_, payload) =>
      isSampleJob(payload) ? makeSample(services, payload.sampleId) : recheckProject(services, payload),
    abandon: abandonSample,
  });
}
