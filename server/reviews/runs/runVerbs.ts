import { and, eq, isNull, lt, or } from 'drizzle-orm';
import { z } from 'zod';
import { reviewRuns } from '#db/schema/index.ts';
import { projectRef } from '../../fields.ts';
import { createRunVerbs } from '../../jobs/createRunVerbs.ts';
import { withReviewSlots } from './reviewSlots.ts';
import { summarizeRun } from './runSummary.ts';

/** No text takes a worker this long. Its job was lost for good, as when LOCALENS_SECRET changes. */
const ORPHANED_AFTER_MILLISECONDS = 15 * 60 * 1000;

export const runRef = projectRef.extend({ reviewRun: z.uuid() });
export type RunRef = z.infer<typeof runRef>;

export const { findRun, getRun, listRuns, cancelRun } = createRunVerbs({
  table: reviewRuns,
  noun: 'review',
  field: 'reviewRun',
  summarize: summarizeRun,
  cancelling: 'review.run',
  // One that has not begun ends at once. A running one's worker sees the mark, and stops.
  cancel: (context, { organizationId }, { id }) =>
    withReviewSlots(context, organizationId, async (transaction) => {
      const isOpen = and(eq(reviewRuns.id, id), isNull(reviewRuns.finishedAt));
      const isOrphaned = lt(reviewRuns.touchedAt, new Date(Date.now() - ORPHANED_AFTER_MILLISECONDS));
      await transaction
        .update(reviewRuns)
        .set({ status: 'cancelled', isCancelling: false, finishedAt: new Date() })
        .where(and(isOpen, or(eq(reviewRuns.status, 'queued'), isOrphaned)));
      await transaction.update(reviewRuns).set({ isCancelling: true }).where(isOpen);
    }),
});
