import { and, eq, isNull, lt, lte, or } from 'drizzle-orm';
import { digestMailings, digestSubscriptions } from '#db/schema/index.ts';
import { recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import type { DigestJob } from './deliverDigest.ts';
import { dueWeek, WEEK } from './period.ts';

const MAILINGS_KEPT = 8 * WEEK;

/** Records a job for each reader who has not had the newest digest, on whichever day it runs. */
export async function startDueDigests(services: CoreServices, now = new Date()): Promise<void> {
  const { db, config } = services;
  if (!config.smtp) return;
  const { week, dueAt } = dueWeek(now);
  const { organizationId, userId, createdAt } = digestSubscriptions;
  const mayRetry = lte(digestMailings.retryAt, now);
  const readers = await db
    .select({ organizationId, userId })
    .from(digestSubscriptions)
    .leftJoin(
      digestMailings,
      and(
        eq(digestMailings.organizationId, organizationId),
        eq(digestMailings.userId, userId),
        eq(digestMailings.week, week),
      ),
    )
    .where(and(lt(createdAt, dueAt), or(isNull(digestMailings.week), mayRetry)));

  for (const reader of readers) {
    const payload: DigestJob = { digest: reader, week };
    const job = await db.transaction(async (transaction) => {
      const [claimed] = await transaction
        .insert(digestMailings)
        .values({ ...reader, week })
        .onConflictDoUpdate({
          target: [digestMailings.organizationId, digestMailings.userId, digestMailings.week],
          set: { retryAt: null },
          setWhere: mayRetry,
        })
        .returning();
      return claimed && recordJob(services, transaction, { queue: 'email', payload });
    });
    job?.dispatch();
  }
  await db
    .delete(digestMailings)
    .where(lt(digestMailings.week, dueWeek(new Date(now.getTime() - MAILINGS_KEPT)).week));
}
