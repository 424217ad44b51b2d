import type { Processor } from 'bullmq';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import { recheckProject } from '#server/quality/recheckProject.ts';
import type { CoreServices } from '#server/services.ts';

export function recheckProcessor(services: CoreServices): Processor {
  return ({ id = '' }) => runRecordedJob(services, id, (payload) => recheckProject(services, payload));
}
