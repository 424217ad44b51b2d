import { startLongWorker } from '#server/jobs/startLongWorker.ts';
import { JOBS_PER_WORKER } from '#server/reviews/runs/reviewSlots.ts';
import { abandonRun, workOnRun } from '#server/reviews/runs/workOnRun.ts';
import type { CoreServices } from '#server/services.ts';

export function startReviewWorker(services: CoreServices): () => Promise<void> {
  return startLongWorker(services, {
    queue: 'review',
    concurrency: JOBS_PER_WORKER,
    run: workOnRun,
    abandon: abandonRun,
  });
}
