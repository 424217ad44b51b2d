import { and, eq, isNull, lt, or } from 'drizzle-orm';
import { analyses } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { HOUR_MILLISECONDS } from '../days.ts';
import { withAnalysisSlots } from './analysisSlots.ts';
import { type AnalysisSummary, ENDED } from './analysisSummary.ts';
import { type AnalysisRef, getAnalysis } from './readAnalyses.ts';

/** No worker holds one this long. Its job was lost for good, as when LOCALENS_SECRET changes. */
const ORPHANED_AFTER_MILLISECONDS = 3 * HOUR_MILLISECONDS;

/** One that has not begun ends at once. A running one's worker sees the mark, and finishes with what it has read. */
export async function cancelAnalysis(context: Context, input: AnalysisRef): Promise<AnalysisSummary> {
  const { project } = await authorizeProject(context, input, 'analysis.run');
  const { id } = await getAnalysis(context, input);
  const isOpen = and(eq(analyses.id, id), isNull(analyses.finishedAt));
  const isOrphaned = lt(analyses.startedAt, new Date(Date.now() - ORPHANED_AFTER_MILLISECONDS));
  await withAnalysisSlots(context, project.organizationId, async (transaction) => {
    await transaction
      .update(analyses)
      .set({ ...ENDED, status: 'cancelled', finishedAt: new Date() })
      .where(and(isOpen, or(eq(analyses.status, 'queued'), isOrphaned)));
    await transaction.update(analyses).set({ isCancelling: true }).where(isOpen);
  });
  return getAnalysis(context, input);
}
