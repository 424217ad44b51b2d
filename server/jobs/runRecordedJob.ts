import { symmetricDecrypt } from 'better-auth/crypto';
import { and, eq, sql } from 'drizzle-orm';
import { jobs } from '#db/schema/index.ts';
import { withoutQueryParameters } from '../logging.ts';
import type { CoreServices } from '../services.ts';
import { extendTrace } from '../trace.ts';
import { JOB_ATTEMPTS } from './queueNames.ts';

/** Runs a recorded job unless it has ended already, and stores the outcome. Throws to ask for a retry. */
export async function runRecordedJob(
  { db, secret }: CoreServices,
  jobId: string,
  work: (payload: unknown, attempt: number) => Promise<void>,
  onGivingUp?: (payload: unknown) => Promise<void>,
): Promise<void> {
  const isThisJob = and(eq(jobs.id, jobId), eq(jobs.status, 'pending'));
  // Counted before the work, so that a job which kills its worker does not come back for ever.
  const [job] = await db
    .update(jobs)
    .set({ attempts: sql`${jobs.attempts} + 1`, startedAt: new Date() })
    .where(isThisJob)
    .returning();
  if (!job?.payload) return;
  extendTrace({ requestId: job.requestId ?? undefined, attempt: job.attempts });

  let payload: unknown;
  try {
    payload = JSON.parse(await symmetricDecrypt({ key: secret, data: job.payload }));
    if (job.attempts > JOB_ATTEMPTS) throw new Error('The worker stopped each time that it ran this job.');
    await work(payload, job.attempts);
  } catch (error) {
    const ending = job.attempts >= JOB_ATTEMPTS && { status: 'failed' as const, finishedAt: new Date() };
    if (ending && payload !== undefined) await onGivingUp?.(payload);
    await db
      .update(jobs)
      .set({ error: withoutQueryParameters(error).message, startedAt: null, ...ending })
      .where(isThisJob);
    throw error;
  }
  await db
    .update(jobs)
    .set({ status: 'done', payload: null, error: null, finishedAt: new Date() })
    .where(isThisJob);
}
