import { blocksSaving } from '@localens/engine/qa';
import type { Translation } from '../store/rows.ts';
import type { Workset } from '../store/Workset.ts';

/** `confirm` says that an outdated translation still fits. `reopen` makes it a draft again. */
export const REVIEW_ACTIONS = ['confirm', 'review', 'approve', 'reopen'] as const;
export type ReviewAction = (typeof REVIEW_ACTIONS)[number];

export type ReviewOutcome =
  | 'changed'
  /** The first of the two approvals that a critical key needs, or the same person's again. */
  | 'awaitingApprover'
  | 'unchanged'
  | 'untranslated'
  | 'blocked';

export function applyReview(
  workset: Workset,
  row: Translation,
  action: ReviewAction,
  userId: string,
): ReviewOutcome {
  if (row.text === null) return 'untranslated';
  if (action === 'reopen') {
    if (row.state === 'draft') return 'unchanged';
    workset.update(row, { state: 'draft', approverIds: [] });
    workset.record(row, 'reopened');
    return 'changed';
  }
  if (row.findings?.some((finding) => blocksSaving(finding, workset.store.project.qaSettings)))
    return 'blocked';

  const wasOutdated = row.outdatedFrom !== null;
  if (wasOutdated) {
    // Its reviews were of another source text.
    workset.update(row, { outdatedFrom: null, state: 'draft', approverIds: [] });
    workset.toJudge.add(row);
    workset.record(row, 'confirmed');
  }
  if (action === 'confirm') return wasOutdated ? 'changed' : 'unchanged';
  if (action === 'approve') return approve(workset, row, userId);
  if (row.state !== 'draft') return 'unchanged';
  workset.update(row, { state: 'reviewed' });
  workset.record(row, 'reviewed');
  return 'changed';
}

function approve(workset: Workset, row: Translation, userId: string): ReviewOutcome {
  if (row.state === 'approved') return 'unchanged';
  if (row.approverIds.includes(userId)) return 'awaitingApprover';
  const approverIds = [...row.approverIds, userId];
  const isEnough = approverIds.length >= (workset.keyOf(row).isCritical ? 2 : 1);
  workset.update(row, { approverIds, state: isEnough ? 'approved' : 'reviewed' });
  workset.record(row, 'approved');
  return isEnough ? 'changed' : 'awaitingApprover';
}
