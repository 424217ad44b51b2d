import type { Processor } from 'bullmq';
import { recordedJobProcessor } from '#server/jobs/recordedJobProcessor.ts';
import { abandonMirroring, mirrorProject } from '#server/mirror/mirrorProject.ts';
import type { CoreServices } from '#server/services.ts';

export function mirrorProcessor(services: CoreServices): Processor {
  return recordedJobProcessor(services, { run: mirrorProject, abandon: abandonMirroring });
}
