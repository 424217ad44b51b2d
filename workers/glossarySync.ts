import type { Processor } from 'bullmq';
import { abandonGlossarySync, syncGlossary } from '#server/deepl/syncGlossary.ts';
import { recordedJobProcessor } from '#server/jobs/recordedJobProcessor.ts';
import type { CoreServices } from '#server/services.ts';

export function glossarySyncProcessor(services: CoreServices): Processor {
  return recordedJobProcessor(services, { run: syncGlossary, abandon: abandonGlossarySync });
}
