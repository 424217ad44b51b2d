import { eq, gt, ne, sql } from 'drizzle-orm';
import { expect } from 'vitest';
import { creditHolds, jobs, webhookDeliveries } from '#db/schema/index.ts';
import type { QueueName } from '../../jobs/queueNames.ts';
import { analysis, email, glossarySync, webhook } from './callingJobs.ts';
import { maintenance, mirror, preview, publish, recheck } from './databaseJobs.ts';
import { eventually } from './eventually.ts';
import { type JobCase, setScene } from './JobCase.ts';
import { review, translate } from './paidJobs.ts';
import type { Installation } from './startInstallation.ts';

export const JOB_CASES: Record<QueueName, JobCase> = {
  email,
  maintenance,
  recheck,
  publish,
  preview,
  webhook,
  mirror,
  analysis,
  'glossary-sync': glossarySync,
  translate,
  review,
};

/** Names the queue in what a step throws. */
const naming = (queue: string) => (error: Error) => {
  throw Object.assign(error, { message: `${queue}: ${error.message}` });
};

async function expectNothingLeft({ db }: Installation): Promise<void> {
  expect(await db.select().from(jobs).where(ne(jobs.status, 'done'))).toEqual([]);
  expect(await db.$count(webhookDeliveries, eq(webhookDeliveries.status, 'pending'))).toBe(0);
  expect(await db.$count(creditHolds, gt(creditHolds.expiresAt, sql`now()`))).toBe(0);
}

/** Resolves when the worker is in the middle of one job of each kind. It starts that worker if there is none. */
export async function holdEveryJob(installation: Installation) {
  const held = await Promise.all(
    Object.entries(JOB_CASES).map(async ([queue, start]) => ({
      queue,
      ...(await start(await setScene(installation)).catch(naming(queue))),
    })),
  );
  const release = () => Promise.all(held.map((job) => job.release()));
  installation.cleanups.add(release);
  if (!installation.worker) await installation.startWorker();
  await Promise.all(held.map((job) => job.reached().catch(naming(job.queue))));
  return {
    release,
    async expectAllDone(): Promise<void> {
      await eventually(() => expectNothingLeft(installation));
      await Promise.all(held.map((job) => eventually(job.check).catch(naming(job.queue))));
    },
  };
}
