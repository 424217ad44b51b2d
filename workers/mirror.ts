import type { Processor } from 'bullmq';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import { abandonMirroring, mirrorProject } from '#server/mirror/mirrorProject.ts';
import type { CoreServices } from '#server/services.ts';

export function mirrorProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload) => mirrorProject(services, payload),
      (payload) => abandonMirroring(services, payload),
    );
}
