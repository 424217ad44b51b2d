import type { ReviewIssue } from '@localens/engine/review';
import type { ModelRequest } from '../../models/testing/startModelServer.ts';

interface Opinion {
  score: number;
  issues?: Partial<ReviewIssue>[];
}

/**
 * A reply function for `startModelServer`. It diagnoses and re-scores as `judge` says of a translation,
 * and polishes by applying the suggested fixes.
 */
export function reviewReplies(judge: (translation: string) => Opinion) {
  return ({ data }: ModelRequest): object => {
    if (data.passages) {
      const passages: { id: number; text: string; issues: ReviewIssue[] }[] = data.passages;
      const replacements = passages.map(({ id, text, issues }) => ({
        id,
        text: issues.reduce((fixed, it) => fixed.replace(it.originalSegment, () => it.suggestedFix), text),
      }));
      return { replacements };
    }
    const { score, issues = [] } = judge(data.translation);
    const defaults = { issueType: 'other', explanation: 'It reads badly.', suggestedFix: '' };
    return { qualityScore: score, issues: issues.map((issue) => ({ ...defaults, ...issue })) };
  };
}
