import { JOBS_PER_WORKER } from '#server/analyses/analysisSlots.ts';
import { abandonAnalysis, runAnalysis } from '#server/analyses/run/runAnalysis.ts';
import { startLongWorker } from '#server/jobs/startLongWorker.ts';
import type { CoreServices } from '#server/services.ts';

export function startAnalysisWorker(services: CoreServices): () => Promise<void> {
  return startLongWorker(services, {
    queue: 'analysis',
    concurrency: JOBS_PER_WORKER,
    run: runAnalysis,
    abandon: abandonAnalysis,
  });
}
