import type { OwnText } from './ledger.ts';
import type { StoredRow } from './readKeyPages.ts';

export interface Candidates {
  row: StoredRow & { text: string };
  approvalsNeeded: number;
  isBroken: boolean;
  /** What the live release has. */
  published: OwnText | undefined;
  /** Newest first. */
  earlierTexts: () => string[];
  works: (text: string) => boolean;
}

export function approvalsOf({ state, approverIds }: StoredRow): number {
  return state === 'approved' ? approverIds.length : 0;
}

/** The stored text if it may ship, else the last one that may, else nothing. */
export function chooseOwnText({
  row,
  approvalsNeeded,
  isBroken,
  published,
  earlierTexts,
  works,
}: Candidates): OwnText | undefined {
  const approvals = approvalsOf(row);
  if (!isBroken && approvals >= approvalsNeeded) return { text: row.text, approvals };
  if (approvalsNeeded === 0) {
    const text = earlierTexts().find((earlier) => earlier !== row.text && works(earlier));
    if (text !== undefined) return { text, approvals: published?.text === text ? published.approvals : 0 };
  }
  // If the published text is the stored one, it has broken since, or its approval was withdrawn.
  const mayStay = published && published.text !== row.text && published.approvals >= approvalsNeeded;
  return mayStay && works(published.text) ? published : undefined;
}
