import { and, eq, isNull, lt, or } from 'drizzle-orm';
import { reviewRuns } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { findRun, getRun, type RunRef } from './readRuns.ts';
import { withReviewSlots } from './reviewSlots.ts';
import type { RunSummary } from './runSummary.ts';

/** No text takes a worker this long. Its job was lost for good, as when LOCALENS_SECRET changes. */
const ORPHANED_AFTER_MILLISECONDS = 15 * 60 * 1000;

/** One that has not begun ends at once. A running one's worker sees the mark, and stops. */
export async function cancelRun(context: Context, input: RunRef): Promise<RunSummary> {
  const { project } = await authorizeProject(context, input, 'review.run');
  const { id } = await findRun(context.db, project.id, input.reviewRun);
  const isOpen = and(eq(reviewRuns.id, id), isNull(reviewRuns.finishedAt));
  const isOrphaned = lt(reviewRuns.touchedAt, new Date(Date.now() - ORPHANED_AFTER_MILLISECONDS));
  await withReviewSlots(context, project.organizationId, async (transaction) => {
    await transaction
      .update(reviewRuns)
      .set({ status: 'cancelled', isCancelling: false, finishedAt: new Date() })
      .where(and(isOpen, or(eq(reviewRuns.status, 'queued'), isOrphaned)));
    await transaction.update(reviewRuns).set({ isCancelling: true }).where(isOpen);
  });
  return getRun(context, input);
}
