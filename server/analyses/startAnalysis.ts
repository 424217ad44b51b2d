import { eq } from 'drizzle-orm';
import { contextSources } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { authorOf } from '../store/withStore.ts';
import { withAnalysisSlots } from './analysisSlots.ts';
import type { AnalysisSummary } from './analysisSummary.ts';
import { findSource, noSuchSource, type SourceRef } from './findSource.ts';
import { getAnalysis } from './readAnalyses.ts';
import { queueAnalysis } from './schedule.ts';

export function analysisUnderWay(): AppError {
  return new AppError(
    'analysis_running',
    'An analysis of this source is under way. Wait for it to end, or cancel it.',
  );
}

/** A retry is a new analysis too, so that the history keeps the failure. */
export async function startAnalysis(context: Context, input: SourceRef): Promise<AnalysisSummary> {
  const { source: found, organizationId } = await findSource(context, input);
  const analysis = await withAnalysisSlots(context, organizationId, async (transaction) => {
    const [source] = await transaction.select().from(contextSources).where(eq(contextSources.id, found.id));
    if (!source) throw noSuchSource();
    return queueAnalysis(transaction, source, authorOf(context).authorName);
  });
  if (!analysis) throw analysisUnderWay();
  return getAnalysis(context, { ...input, analysis });
}
