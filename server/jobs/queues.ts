import { createHmac } from 'node:crypto';
import { type Processor, Queue, Worker } from 'bullmq';
import type { Logger } from 'pino';
import { postgresBackend, type QueueBackend, redisBackend } from './backends.ts';
import { JOB_ATTEMPTS, QUEUE_NAMES, type QueueName, retryDelay } from './queueNames.ts';

export interface Queues {
  /** Does nothing while a job with this id waits or runs. */
  add(queue: QueueName, jobId: string): Promise<void>;
  /** Like `add`, for a job that is not recorded and not retried, and so may be lost. */
  remind(queue: QueueName, jobId: string, data: object, delayMilliseconds: number): Promise<void>;
  repeat(queue: QueueName, everyMilliseconds: number): Promise<void>;
  /** Returns the function that stops the worker, once its running jobs have ended. */
  work(queue: QueueName, processor: Processor, concurrency: number): () => Promise<void>;
  close(): Promise<void>;
}

/** A dead worker's job passes to another within 20 seconds, where BullMQ's defaults take up to a minute. */
const STALLING = { lockDuration: 12_000, stalledInterval: 4000 };

interface QueueSettings {
  databaseUrl: string;
  redisUrl: string | undefined;
  secret: string;
  log: Logger;
}

export async function openQueues({ databaseUrl, redisUrl, secret, log }: QueueSettings): Promise<Queues> {
  const logError = (err: Error): void => log.warn({ err }, 'The job queue reported an error');
  // Two installations may share one Redis.
  const prefix = `localens-${createHmac('sha256', secret).update('queue prefix').digest('hex').slice(0, 12)}`;
  const backend: QueueBackend = redisUrl
    ? await redisBackend(redisUrl, prefix, logError)
    : await postgresBackend(databaseUrl, QUEUE_NAMES.length, logError);

  const opened = new Map<QueueName, Queue>();
  function queueOf(name: QueueName): Queue {
    const queue = opened.get(name) ?? new Queue(name, backend.options, backend.factory).on('error', logError);
    opened.set(name, queue);
    return queue;
  }

  // Outcomes are kept in our own table.
  const forget = { removeOnComplete: true, removeOnFail: true };
  return {
    add: async (queue, jobId) => {
      const retries = { attempts: JOB_ATTEMPTS, backoff: { type: 'custom' } };
      await queueOf(queue).add(queue, {}, { jobId, ...retries, ...forget });
    },
    remind: async (queue, jobId, data, delay) => {
      await queueOf(queue).add(queue, data, { jobId, delay, ...forget });
    },
    repeat: async (queue, every) => {
      await queueOf(queue).upsertJobScheduler(queue, { every }, { opts: forget });
    },
    work: (queue, processor, concurrency) => {
      // The jitter keeps jobs that failed together from returning together.
      const backoffStrategy = (failed: number): number =>
        Math.round(retryDelay(failed) * (1 - Math.random() / 10));
      const options = { ...backend.options, ...STALLING, concurrency, settings: { backoffStrategy } };
      const worker = new Worker(queue, processor, options, backend.factory)
        .on('error', logError)
        .on('failed', (job, err) => log.warn({ err, queue, job: job?.id }, 'A job failed'));
      return () => worker.close();
    },
    close: async () => {
      await Promise.all([...opened.values()].map((queue) => queue.close()));
      await backend.close();
    },
  };
}
