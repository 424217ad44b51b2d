import { and, count, desc, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { jobs } from '#db/schema/index.ts';
import { type Context, requireOperator } from '../access/actor.ts';
import { recordAudit, SERVER } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { QUEUE_NAMES, type QueueName } from '../jobs/queueNames.ts';
import { dispatchJob } from '../jobs/recordJob.ts';

const PAGE_SIZE = 20;
const ERROR_LENGTH = 1000;
/** Beyond these, workers find the jobs when they next look for lost ones. */
const DISPATCHED_AT_ONCE = 100;

/** When one of these gives up, its release, run or analysis is marked as failed, and people start another. */
const ENDED_WITH_THEIR_SUBJECT = new Set<QueueName>(['publish', 'analysis', 'translate', 'review']);
const RETRIABLE = QUEUE_NAMES.filter((queue) => !ENDED_WITH_THEIR_SUBJECT.has(queue));

const isFailed = eq(jobs.status, 'failed');
const isRetriable = inArray(jobs.queue, RETRIABLE);
const queueName = sql<QueueName>`${jobs.queue}`;

interface FailedJob {
  id: string;
  queue: QueueName;
  error: string;
  attempts: number;
  requestId: string | null;
  finishedAt: Date | null;
  canRetry: boolean;
}

/** An error may quote an address, of which all but the host can be a secret. */
function withoutSecretAddresses(error: string): string {
  return error.replaceAll(/\b([a-z][\da-z+]{0,20}:\/\/)(?:\S*@)?([^\s"'/?#]*)[^\s"']*/gi, '$1$2');
}

export const listFailedJobsInput = z.object({ page: z.int().min(1).max(100_000).default(1) });

export async function listFailedJobs(
  context: Context,
  input: z.infer<typeof listFailedJobsInput>,
): Promise<{ items: FailedJob[]; total: number; retriable: number; page: number; lastPage: number }> {
  requireOperator(context, 'see failed jobs');
  const [{ total, retriable } = { total: 0, retriable: 0 }] = await context.db
    .select({ total: count(), retriable: sql<number>`(count(*) filter (where ${isRetriable}))::int` })
    .from(jobs)
    .where(isFailed);
  const lastPage = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(input.page, lastPage);
  const rows = await context.db
    .select({
      id: jobs.id,
      queue: queueName,
      error: jobs.error,
      attempts: jobs.attempts,
      requestId: jobs.requestId,
      finishedAt: jobs.finishedAt,
      canRetry: sql<boolean>`${isRetriable}`,
    })
    .from(jobs)
    .where(isFailed)
    .orderBy(desc(jobs.finishedAt), jobs.id)
    .limit(PAGE_SIZE)
    .offset((page - 1) * PAGE_SIZE);
  const items = rows.map((row) => ({
    ...row,
    error: withoutSecretAddresses(row.error ?? '').slice(0, ERROR_LENGTH),
  }));
  return { items, total, retriable, page, lastPage };
}

export const failedJobsRef = z.object({ id: z.union([z.uuid(), z.literal('all')]) });
type FailedJobsRef = z.infer<typeof failedJobsRef>;

function isChosen({ id }: FailedJobsRef): SQL | undefined {
  return and(isFailed, id === 'all' ? undefined : eq(jobs.id, id));
}

/** Gives them all their attempts again. */
export async function retryJobs(context: Context, input: FailedJobsRef): Promise<{ count: number }> {
  requireOperator(context, 'retry jobs');
  const retried = await context.db.transaction(async (transaction) => {
    const rows = await transaction
      .update(jobs)
      .set({
        status: 'pending',
        attempts: 0,
        error: null,
        createdAt: sql`now()`,
        startedAt: null,
        finishedAt: null,
      })
      .where(and(isChosen(input), isRetriable))
      .returning({ id: jobs.id, queue: queueName });
    if (rows.length > 0)
      await recordAudit(transaction, context.actor, SERVER, {
        action: 'server.jobs_retried',
        count: rows.length,
      });
    return rows;
  });
  if (retried.length === 0 && input.id !== 'all')
    throw new AppError('not_found', 'There is no such failed job that can be retried. Reload the list.');
  for (const job of retried.slice(0, DISPATCHED_AT_ONCE)) dispatchJob(context, job);
  return { count: retried.length };
}

export async function discardJobs(context: Context, input: FailedJobsRef): Promise<{ count: number }> {
  requireOperator(context, 'discard jobs');
  return context.db.transaction(async (transaction) => {
    const { length } = await transaction.delete(jobs).where(isChosen(input)).returning({ id: jobs.id });
    if (length > 0)
      await recordAudit(transaction, context.actor, SERVER, {
        action: 'server.jobs_discarded',
        count: length,
      });
    return { count: length };
  });
}
