import type { Processor } from 'bullmq';
import { SLOTS_PER_WORKER } from '#server/analyses/analysisSlots.ts';
import { abandonAnalysis, runAnalysis } from '#server/analyses/run/runAnalysis.ts';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import type { CoreServices } from '#server/services.ts';

function analysisProcessor(services: CoreServices, stopping: AbortSignal): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload, attempt) => runAnalysis(services, payload, { attempt, stopping }),
      (payload) => abandonAnalysis(services, payload),
    );
}

/** Returns the function that stops it. That does not wait for a crawl, which the next worker takes up. */
export function startAnalysisWorker(services: CoreServices): () => Promise<void> {
  const stopping = new AbortController();
  const stop = services.queues.work(
    'analysis',
    analysisProcessor(services, stopping.signal),
    SLOTS_PER_WORKER,
  );
  return () => {
    const stopped = stop();
    stopping.abort();
    return stopped;
  };
}
