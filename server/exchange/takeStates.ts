import { saveWorkset } from '../store/saveWorkset.ts';
import type { Store } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';
import { applyReview } from '../translations/applyReview.ts';
import type { ImportResult } from './importSchema.ts';
import type { RecentChanges } from './loadRecentChanges.ts';
import type { Outcome } from './mergeOffers.ts';

/**
 * Reviews what the files mark as reviewed or approved, exactly as if the reviewer did it in the editor.
 * Without a reviewer it only counts them. The texts must be saved, so that their findings are known.
 */
export async function takeStates(
  store: Store,
  outcomes: readonly Outcome[],
  { reviewerId, recent }: { reviewerId: string | undefined; recent: RecentChanges },
): Promise<ImportResult['states']> {
  const marked = outcomes.flatMap(({ offer: { state }, verdict, key, row, writtenFor }) => {
    if (!state || !key || !row || !['added', 'changed', 'unchanged'].includes(verdict)) return [];
    const isSource = store.languages.some((it) => it.isSource && it.id === row.languageId);
    const isOutdated = row.outdatedFrom !== null;
    // A review of another source text says nothing about this one.
    const isCurrent = writtenFor === undefined ? !isOutdated : writtenFor === key.source;
    const isAhead = isOutdated || (row.state !== 'approved' && row.state !== state);
    return !isSource && isCurrent && isAhead && !recent.wasReviewed(row) ? { key, row, state } : [];
  });
  const states = { marked: marked.length, taken: 0, awaitingApprover: 0, blocked: 0 };
  if (!reviewerId || marked.length === 0) return states;

  const workset = await Workset.open(
    store,
    marked.map(({ key }) => key),
  );
  for (const { key, row, state } of marked) {
    const saved = workset.find(key, { id: row.languageId });
    const outcome =
      saved && applyReview(workset, saved, state === 'approved' ? 'approve' : 'review', reviewerId);
    if (outcome === 'changed') states.taken++;
    else if (outcome === 'awaitingApprover' || outcome === 'blocked') states[outcome]++;
  }
  await saveWorkset(workset);
  return states;
}
