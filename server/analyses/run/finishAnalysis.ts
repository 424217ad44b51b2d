import { eq } from 'drizzle-orm';
import { contextSources } from '#db/schema/index.ts';
import { watchTerms } from '../../alerts/watchTerms.ts';
import { proposeTerms } from '../../glossary/proposeTerms.ts';
import { withAnalysisSlots } from '../analysisSlots.ts';
import { type AnalysisResult, ENDED } from '../analysisSummary.ts';
import { fillProfile } from '../fillProfile.ts';
import type { Reading } from '../Reading.ts';
import { comparePages, saveComparison } from './comparePages.ts';
import { learn } from './learn.ts';
import type { Run } from './Run.ts';
import { watchAnalysis } from './watchAnalysis.ts';

async function noteStack({ services, source }: Run, { repository }: Reading): Promise<void> {
  if (!repository) return;
  const { frameworks, libraries, syntaxes } = repository.stack;
  const stack = [...new Set([...frameworks, ...libraries, ...syntaxes])].join(', ');
  await fillProfile(services, source.projectId, { origin: 'statistics', values: { stack } });
}

/** Puts what was read to use. The terms are proposed in the transaction that ends the analysis, and so once. */
export async function finishAnalysis(run: Run, reading: Reading): Promise<void> {
  const { services, source, analysis } = run;
  await noteStack(run, reading);
  const comparison = await comparePages(run, reading);
  const {
    candidates,
    isRefined,
    modelFailure = null,
    otherLanguage,
    lacksCredits,
  } = await learn(run, comparison);
  run.abandoned.throwIfAborted();
  run.report({ phase: 'saving' });

  const { before, changes, pagesRead, screenshots } = comparison;
  const { failure = null } = reading;
  const problems = [...reading.problems];
  if (lacksCredits) problems.unshift({ reason: 'no_credits_for_model', url: source.url, detail: '' });
  if (otherLanguage) problems.unshift({ reason: 'other_language', url: source.url, detail: otherLanguage });

  const alerts = await withAnalysisSlots(services, run.organizationId, async (transaction) => {
    // First, as it stops here if the analysis is no longer this worker's.
    await run.update({ pagesRead, reading: { ...reading, problems } }, transaction);
    const proposal = {
      projectId: source.projectId,
      analysisId: analysis.id,
      origin: source.url + (source.folder ?? ''),
      candidates,
    };
    const { added } = await proposeTerms(transaction, proposal);
    await saveComparison(transaction, run, comparison);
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
    const unlessFailed = run.isCancelled ? 'cancelled' : 'done';
    await run.update(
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
      ...(run.isCancelled ? [] : await watchAnalysis(run, transaction, failure)),
      ...(added > 0 ? await watchTerms(services, transaction, source.projectId) : []),
    ];
  });
  for (const job of alerts) job.dispatch();
}
