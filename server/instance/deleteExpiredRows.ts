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
import type { CoreServices } from '../services.ts';

const DAY = 24 * 60 * 60 * 1000;
const ENDED_JOBS_KEPT = 30 * DAY;
const LONGEST_DELIVERY = 7 * DAY;

export async function deleteExpiredRows({ db }: CoreServices): Promise<void> {
  const now = Date.now();
  for (const table of [sessions, verifications, deviceCodes, invitations]) {
    await db.delete(table).where(lt(table.expiresAt, new Date(now)));
  }
  await db.delete(rateLimits).where(lt(rateLimits.lastRequest, now - DAY));
  await db.delete(reviewReceipts).where(lt(reviewReceipts.createdAt, new Date(now - DAY)));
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
