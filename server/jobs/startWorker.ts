import { setTimeout as sleep } from 'node:timers/promises';
import { type Processor, Worker } from 'bullmq';
import type { QueueBackend } from './backends.ts';
import type { JobPace } from './jobPace.ts';
import { JOB_ATTEMPTS, type QueueName } from './queueNames.ts';

/** How long a stopping worker waits for the backend to take note of the jobs that have ended. */
const FAREWELL_MILLISECONDS = 2000;

interface WorkerSettings {
  backend: QueueBackend;
  pace: JobPace;
  concurrency: number;
  onError: (error: Error) => void;
}

/** Returns the function that stops it, once its running jobs have ended. */
export function startWorker(
  queue: QueueName,
  processor: Processor,
  { backend, pace, concurrency, onError }: WorkerSettings,
): () => Promise<void> {
  const running = new Map<string | undefined, Promise<unknown>>();
  // A queue that was emptied, or could not be told that we live, hands out a job that is still running.
  const runOnce: Processor = (job, token) => {
    const run = running.get(job.id) ?? processor(job, token).finally(() => running.delete(job.id));
    running.set(job.id, run);
    return run;
  };
  const options = {
    ...backend.options,
    concurrency,
    lockDuration: pace.takeover,
    lockRenewTime: pace.stallCheck,
    stalledInterval: pace.stallCheck,
    maxStalledCount: JOB_ATTEMPTS,
    runRetryDelay: pace.firstRetry,
    settings: {
      // The jitter keeps jobs that failed together from returning together.
      backoffStrategy: (failed: number) =>
        Math.round(pace.firstRetry * 2 ** (failed - 1) * (1 - Math.random() / 10)),
    },
  };
  const worker = new Worker(queue, runOnce, options, backend.factory).on('error', onError);

  return async () => {
    const closed = worker.close();
    // BullMQ alone would wait for ever for a Redis that is down.
    do {
      await Promise.allSettled(running.values());
      await Promise.race([closed, sleep(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
    } while (running.size > 0);
  };
}
