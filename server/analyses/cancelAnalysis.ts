import { and, eq, isNull } from 'drizzle-orm';
import { analyses } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { withAnalysisSlots } from './analysisSlots.ts';
import type { AnalysisSummary } from './analysisSummary.ts';
import { type AnalysisRef, getAnalysis } from './readAnalyses.ts';

/** One that has not begun ends at once. A running one's worker sees the mark, and finishes with what it has read. */
export async function cancelAnalysis(context: Context, input: AnalysisRef): Promise<AnalysisSummary> {
  const { project } = await authorizeProject(context, input, 'analysis.run');
  const { id } = await getAnalysis(context, input);
  const isOpen = and(eq(analyses.id, id), isNull(analyses.finishedAt));
  await withAnalysisSlots(context, project.organizationId, async (transaction) => {
    await transaction
      .update(analyses)
      .set({ status: 'cancelled', finishedAt: new Date() })
      .where(and(isOpen, eq(analyses.status, 'queued')));
    await transaction.update(analyses).set({ isCancelling: true }).where(isOpen);
  });
  return getAnalysis(context, input);
}
