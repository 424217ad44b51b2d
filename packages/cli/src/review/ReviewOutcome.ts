import type { ReviewIssue } from '@localens/engine/review';
import type { Subject } from '../translation/RunOutcome.ts';

export interface LanguageReview extends Omit<Subject, 'key'> {
  /** Those that are long enough, and their words. */
  texts: number;
  words: number;
  reviewed: number;
  polished: number;
  /** The mean, before polishing. */
  score: number | null;
  /** What was charged, or in a dry run the most that would be. */
  credits: number;
}

export interface ReviewOutcome {
  languages: LanguageReview[];
  /** The languages that `aiReviewerExclude` names. */
  skipped: string[];
  /** The texts in which the reviewer found something. */
  findings: (Subject & { score: number; issues: ReviewIssue[]; before: string; after: string | null })[];
  failed: (Subject & { problems: string[] })[];
}
