import type { Processor } from 'bullmq';
import { recordedJobProcessor } from '#server/jobs/recordedJobProcessor.ts';
import { buildPreview } from '#server/releases/buildPreview.ts';
import { abandonRelease, buildRelease } from '#server/releases/buildRelease.ts';
import type { CoreServices } from '#server/services.ts';

export function publishProcessor(services: CoreServices): Processor {
  return recordedJobProcessor(services, { run: buildRelease, abandon: abandonRelease });
}

export function previewProcessor(services: CoreServices): Processor {
  return recordedJobProcessor(services, { run: buildPreview });
}
