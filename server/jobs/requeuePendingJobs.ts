import { eq } from 'drizzle-orm';
import { jobs } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { QUEUE_NAMES } from './queueNames.ts';

const BATCH_SIZE = 1000;

/** Queues recorded work again. The queue ignores the jobs that it still has, so only lost ones return. */
export async function requeuePendingJobs({ db, queues }: CoreServices): Promise<void> {
  const pending = await db
    .select({ id: jobs.id, queue: jobs.queue })
    .from(jobs)
    .where(eq(jobs.status, 'pending'))
    // Jobs that wait for their next attempt must not fill the batch.
    .orderBy(jobs.attempts, jobs.createdAt)
    .limit(BATCH_SIZE);
  for (const job of pending) {
    const queue = QUEUE_NAMES.find((name) => name === job.queue);
    if (queue) await queues.add(queue, job.id);
  }
}
