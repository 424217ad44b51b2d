import type { ReviewIssue } from '@localens/engine/review';
import type { Item, Languages } from '@localens/engine/translate';

/** A translation to review. */
export interface Subject extends Languages {
  /** A `markdown` or `mdx` item's source is a whole document. */
  item: Omit<Item, 'kind'> & { kind: 'message' | 'markdown' | 'mdx' };
  translatedText: string;
}

export interface Review {
  /** Of the text as it was given. */
  qualityScore: number;
  issues: ReviewIssue[];
  /** The text as it was given, unless a polish was kept. */
  polishedText: string;
  /** Null unless a polish was kept. */
  polishedScore: number | null;
  /** The credits that were charged. */
  wordsConsumed: number;
}
