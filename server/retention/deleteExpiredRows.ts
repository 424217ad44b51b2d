import { and, eq, lt } from 'drizzle-orm';
import {
  deviceCodes,
  invitations,
  jobs,
  rateLimits,
  reviewReceipts,
  sessions,
  verifications,
  webhookDeliveries,
} from '#db/schema/index.ts';
import { DAY_MILLISECONDS } from '../days.ts';
import type { CoreServices } from '../services.ts';

const ENDED_JOBS_KEPT = 30 * DAY_MILLISECONDS;
const LONGEST_DELIVERY = 7 * DAY_MILLISECONDS;

export async function deleteExpiredRows({ db }: CoreServices): Promise<void> {
  const now = Date.now();
  for (const table of [sessions, verifications, deviceCodes, invitations]) {
    await db.delete(table).where(lt(table.expiresAt, new Date(now)));
  }
  await db.delete(rateLimits).where(lt(rateLimits.lastRequest, now - DAY_MILLISECONDS));
  await db.delete(reviewReceipts).where(lt(reviewReceipts.createdAt, new Date(now - DAY_MILLISECONDS)));
  await db.delete(jobs).where(lt(jobs.finishedAt, new Date(now - ENDED_JOBS_KEPT)));
  // Their jobs ended without telling them, as when LOCALENS_SECRET changes.
  await db
    .update(webhookDeliveries)
    .set({ status: 'failed', nextAttemptAt: null })
    .where(
      and(
        eq(webhookDeliveries.status, 'pending'),
        lt(webhookDeliveries.createdAt, new Date(now - LONGEST_DELIVERY)),
      ),
    );
}
