import type { Processor } from 'bullmq';
import { abandonGlossarySync, syncGlossary } from '#server/deepl/syncGlossary.ts';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import type { CoreServices } from '#server/services.ts';

export function glossarySyncProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload, attempt) => syncGlossary(services, payload, attempt),
      (payload) => abandonGlossarySync(services, payload),
    );
}
