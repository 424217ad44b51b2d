import type { ReviewIssue } from '@localens/engine/review';
import { findSegment } from './findSegment.ts';
import type { Span } from './types.ts';

/** A stretch of a translation that a polish may change. */
export interface Passage extends Span {
  issues: ReviewIssue[];
}

/** In order. A repeated segment gives a passage for each place, and segments that overlap share one. */
export function findPassages(text: string, issues: readonly ReviewIssue[]): Passage[] {
  const places = issues
    .flatMap((issue) => findSegment(text, issue.originalSegment).map((span) => ({ ...span, issue })))
    .toSorted((a, b) => a.start - b.start);
  const passages: Passage[] = [];
  for (const { start, end, issue } of places) {
    const last = passages.at(-1);
    if (last && start < last.end) {
      last.end = Math.max(last.end, end);
      if (!last.issues.includes(issue)) last.issues.push(issue);
    } else passages.push({ start, end, issues: [issue] });
  }
  return passages;
}

/** The edits are in order, and do not overlap. */
export function applyEdits(text: string, edits: readonly (Span & { text: string })[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}
