import { and, eq, gt, inArray, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { jobs } from '#db/schema/index.ts';
import { QUEUE_NAMES, type QueueName } from '../jobs/queueNames.ts';

export const JOB_STATES = ['waiting', 'running', 'retrying', 'failed'] as const;

export interface QueueCounts extends Record<(typeof JOB_STATES)[number], number> {
  queue: QueueName;
  /** Of the jobs that wait for their first attempt. */
  longestWaitSeconds: number;
}

const IDLE = { waiting: 0, running: 0, retrying: 0, failed: 0, longestWaitSeconds: 0 };

const countOf = (condition: SQL | undefined): SQL<number> => sql`(count(*) filter (where ${condition}))::int`;

/** From our own record, and not from the queue, so that it is the same on both backends and in their outages. */
export async function countJobs(db: Database): Promise<QueueCounts[]> {
  const isPending = eq(jobs.status, 'pending');
  const isResting = and(isPending, isNull(jobs.startedAt));
  const isWaiting = and(isResting, eq(jobs.attempts, 0));
  const longestWait = sql`now() - min(${jobs.createdAt}) filter (where ${isWaiting})`;
  const rows = await db
    .select({
      queue: jobs.queue,
      waiting: countOf(isWaiting),
      running: countOf(and(isPending, isNotNull(jobs.startedAt))),
      retrying: countOf(and(isResting, gt(jobs.attempts, 0))),
      failed: countOf(eq(jobs.status, 'failed')),
      longestWaitSeconds: sql<number>`greatest(0, extract(epoch from ${longestWait}))::int`,
    })
    .from(jobs)
    .where(inArray(jobs.status, ['pending', 'failed']))
    .groupBy(jobs.queue);
  return QUEUE_NAMES.map((queue) => ({ ...(rows.find((row) => row.queue === queue) ?? IDLE), queue }));
}
