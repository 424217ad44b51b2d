import type { CoreServices } from '../services.ts';
import type { QueueName } from './queueNames.ts';
import { recordedJobProcessor } from './recordedJobProcessor.ts';

export interface Attempt {
  attempt: number;
  /** When it aborts, the job records a new job for what is left, and returns at once. */
  stopping: AbortSignal;
}

interface LongJob {
  queue: QueueName;
  concurrency: number;
  run(services: CoreServices, payload: unknown, attempt: Attempt): Promise<void>;
  /** For a job that has used up its attempts. */
  abandon(services: CoreServices, payload: unknown): Promise<void>;
}

/** Returns the function that stops it. That does not wait for long work, which the next worker takes up. */
export function startLongWorker(services: CoreServices, job: LongJob): () => Promise<void> {
  const stopping = new AbortController();
  const stop = services.queues.work(
    job.queue,
    recordedJobProcessor(services, {
      run: (_, payload, attempt) => job.run(services, payload, { attempt, stopping: stopping.signal }),
      abandon: job.abandon,
    }),
    job.concurrency,
  );
  return () => {
    const stopped = stop();
    stopping.abort();
    return stopped;
  };
}
