import { lt } from 'drizzle-orm';
import { deviceCodes, invitations, jobs, rateLimits, sessions, verifications } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';

const DAY = 24 * 60 * 60 * 1000;
const ENDED_JOBS_KEPT = 30 * DAY;

export async function deleteExpiredRows({ db }: CoreServices): Promise<void> {
  const now = Date.now();
  for (const table of [sessions, verifications, deviceCodes, invitations]) {
    await db.delete(table).where(lt(table.expiresAt, new Date(now)));
  }
  await db.delete(rateLimits).where(lt(rateLimits.lastRequest, now - DAY));
  await db.delete(jobs).where(lt(jobs.finishedAt, new Date(now - ENDED_JOBS_KEPT)));
}
