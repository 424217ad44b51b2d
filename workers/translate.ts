import { startLongWorker } from '#server/jobs/startLongWorker.ts';
import { JOBS_PER_WORKER } from '#server/machine/runs/runSlots.ts';
import { abandonRun, workOnRun } from '#server/machine/runs/workOnRun.ts';
import type { CoreServices } from '#server/services.ts';

export function startTranslateWorker(services: CoreServices): () => Promise<void> {
  return startLongWorker(services, {
    queue: 'translate',
    concurrency: JOBS_PER_WORKER,
    run: workOnRun,
    abandon: abandonRun,
  });
}
