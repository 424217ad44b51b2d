import { createHmac } from 'node:crypto';
import { type Processor, Queue } from 'bullmq';
import type { Logger } from 'pino';
import { postgresBackend, redisBackend } from './backends.ts';
import type { JobPace } from './jobPace.ts';
import { JOB_ATTEMPTS, QUEUE_NAMES, type QueueName } from './queueNames.ts';
import { startWorker } from './startWorker.ts';

/** Whatever adds a job throws while the backend is down. */
export interface Queues {
  /** Does nothing while a job with this id waits or runs. */
  add(queue: QueueName, jobId: string): Promise<void>;
  /** Like `add`, for a job that is not recorded and not retried, and so may be lost. */
  remind(queue: QueueName, jobId: string, data: object, delayMilliseconds: number): Promise<void>;
  repeat(queue: QueueName, everyMilliseconds: number): Promise<void>;
  /** Returns the function that stops the worker, once its running jobs have ended. */
  work(queue: QueueName, processor: Processor, concurrency: number): () => Promise<void>;
  ping(): Promise<void>;
  close(): Promise<void>;
}

interface QueueSettings {
  databaseUrl: string;
  redisUrl: string | undefined;
  secret: string;
  log: Logger;
  pace: JobPace;
  /** Without workers, it needs fewer connections. */
  runsWorkers?: boolean;
}

const QUIET_MILLISECONDS = 10_000;

// Outcomes are kept in our own table.
const FORGET = { removeOnComplete: true, removeOnFail: true };
const RETRIED = { attempts: JOB_ATTEMPTS, backoff: { type: 'custom' }, ...FORGET };

/** In an outage every connection reports the same few errors, many times a second. */
function logSparingly(log: Logger): (error: Error) => void {
  const recent = new Set<string>();
  return (err) => {
    if (recent.has(err.message)) return;
    recent.add(err.message);
    setTimeout(() => recent.delete(err.message), QUIET_MILLISECONDS).unref();
    log.warn({ err }, 'The job queue reported an error');
  };
}

export async function openQueues(settings: QueueSettings): Promise<Queues> {
  const { databaseUrl, redisUrl, secret, log, pace, runsWorkers = true } = settings;
  const onError = logSparingly(log);
  // Two installations may share one Redis.
  const prefix = `localens-${createHmac('sha256', secret).update('queue prefix').digest('hex').slice(0, 12)}`;
  const backend = redisUrl
    ? await redisBackend(redisUrl, prefix, onError)
    : await postgresBackend(databaseUrl, runsWorkers ? QUEUE_NAMES.length : 0, onError);

  const opened = new Map<QueueName, Queue>();
  function queueOf(name: QueueName): Queue {
    backend.requireConnection();
    let queue = opened.get(name);
    if (!queue) {
      queue = new Queue(name, backend.options, backend.factory).on('error', onError);
      opened.set(name, queue);
      // One that is opened during an outage would repeat that error for ever.
      queue.waitUntilReady().catch(() => opened.delete(name));
    }
    return queue;
  }

  return {
    add: async (queue, jobId) => {
      await queueOf(queue).add(queue, {}, { jobId, ...RETRIED });
    },
    remind: async (queue, jobId, data, delay) => {
      await queueOf(queue).add(queue, data, { jobId, delay, ...FORGET });
    },
    repeat: async (queue, every) => {
      await queueOf(queue).upsertJobScheduler(queue, { every }, { opts: RETRIED });
    },
    work: (queue, processor, concurrency) =>
      startWorker(queue, processor, { backend, pace, concurrency, onError }),
    ping: async () => {
      await backend.ping();
    },
    close: async () => {
      await Promise.all([...opened.values()].map((queue) => queue.close()));
      await backend.close();
    },
  };
}
