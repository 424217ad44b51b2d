import { eq } from 'drizzle-orm';
import { contextSources } from '#db/schema/index.ts';
import { watchTerms } from '../../alerts/watchTerms.ts';
import { proposeTerms } from '../../glossary/proposeTerms.ts';
import { withAnalysisSlots } from '../analysisSlots.ts';
import { type AnalysisResult, ENDED } from '../analysisSummary.ts';
import { fillProfile } from '../fillProfile.ts';
import type { Reading } from '../Reading.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';
import { comparePages, saveComparison } from './comparePages.ts';
import { learn } from './learn.ts';
import { watchAnalysis } from './watchAnalysis.ts';

async function noteStack({ services, source }: AnalysisTurn, { repository }: Reading): Promise<void> {
  if (!repository) return;
  const { frameworks, libraries, syntaxes } = repository.stack;
  const stack = [...new Set([...frameworks, ...libraries, ...syntaxes])].join(', ');
  await fillProfile(services, source.projectId, { origin: 'statistics', values: { stack } });
}

/** Puts what was read to use. The terms are proposed in the transaction that ends the analysis, and so once. */
export async function finishAnalysis(turn: AnalysisTurn, reading: Reading): Promise<void> {
  const { services, source, analysis } = turn;
  await noteStack(turn, reading);
  const comparison = await comparePages(turn, reading);
  const {
    candidates,
    isRefined,
    modelFailure = null,
    otherLanguage,
    lacksCredits,
  } = await learn(turn, comparison);
  turn.abandoned.throwIfAborted();
  turn.report({ phase: 'saving' });

  const { before, changes, pagesRead, screenshots } = comparison;
  const { failure = null } = reading;
  const problems = [...reading.problems];
  if (lacksCredits) problems.unshift({ reason: 'no_credits_for_model', url: source.url, detail: '' });
  if (otherLanguage) problems.unshift({ reason: 'other_language', url: source.url, detail: otherLanguage });

  const alerts = await withAnalysisSlots(services, turn.organizationId, async (transaction) => {
    // First, as it stops here if the analysis is no longer this worker's.
    await turn.update({ pagesRead, reading: { ...reading, problems } }, transaction);
    const proposal = {
      projectId: source.projectId,
      analysisId: analysis.id,
      origin: source.url + (source.folder ?? ''),
      candidates,
    };
    const { added } = await proposeTerms(transaction, proposal);
    await saveComparison(transaction, turn, comparison);
    if (isRefined !== undefined)
      await transaction.update(contextSources).set({ isRefined }).where(eq(contextSources.id, source.id));

    const result: AnalysisResult = {
      isFirst: before.length === 0,
      pages: {
        new: changes.new.length,
        changed: changes.changed.length,
        gone: changes.gone.length,
        unchanged: changes.unchanged.length,
      },
      screenshots,
      termsAdded: added,
      isRefined: isRefined ?? false,
      modelFailure,
    };
    const unlessFailed = turn.isCancelled ? 'cancelled' : 'done';
    await turn.update(
      {
        ...ENDED,
        status: failure ? 'failed' : unlessFailed,
        failure,
        result: pagesRead > 0 || reading.ending === 'complete' ? result : null,
        finishedAt: new Date(),
      },
      transaction,
    );
    return [
      ...(turn.isCancelled ? [] : await watchAnalysis(turn, transaction, failure)),
      ...(added > 0 ? await watchTerms(services, transaction, source.projectId) : []),
    ];
  });
  for (const job of alerts) job.dispatch();
}
