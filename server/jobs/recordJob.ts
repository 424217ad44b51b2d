import { randomUUID } from 'node:crypto';
import { symmetricEncrypt } from 'better-auth/crypto';
import type { Database } from '#db/client.ts';
import { jobs } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { currentTrace } from '../trace.ts';
import type { QueueName } from './queueNames.ts';

export interface RecordedJob {
  /** Call after the commit. It only saves waiting for `requeuePendingJobs`, so it neither blocks nor throws. */
  dispatch(): void;
}

/** Records work in the transaction that causes it, so that neither exists without the other. */
export async function recordJob(
  services: CoreServices,
  transaction: Database,
  job: { queue: QueueName; payload: unknown },
): Promise<RecordedJob> {
  const id = randomUUID();
  const payload = await symmetricEncrypt({ key: services.secret, data: JSON.stringify(job.payload) });
  await transaction
    .insert(jobs)
    .values({ id, queue: job.queue, payload, requestId: currentTrace()?.requestId });
  return { dispatch: () => dispatchJob(services, { id, queue: job.queue }) };
}

export function dispatchJob(
  { queues, log }: CoreServices,
  { id, queue }: { id: string; queue: QueueName },
): void {
  queues.add(queue, id).catch((err) => log.warn({ err, job: id }, 'A job will be queued later'));
}
