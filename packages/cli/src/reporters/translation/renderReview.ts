import { SHORT_MESSAGE_WORDS } from '../../review/findCandidates.ts';
import type { LanguageReview, ReviewOutcome } from '../../review/ReviewOutcome.ts';
import { counted, formatCount, shortList } from '../../terminal/wording.ts';
import { type BlockStyle, keyLine, listBlock, statusLines, textLines } from '../terminal/blocks.ts';
import { countTable, sumOf } from './countTable.ts';
import { failureBlock } from './failureBlock.ts';

type Columns = Record<string, (row: LanguageReview) => number | null>;

const PLANNED: Columns = {
  Texts: (row) => row.texts,
  Words: (row) => row.words,
  'Credits, at most': (row) => row.credits,
};
const DONE: Columns = {
  Reviewed: (row) => row.reviewed,
  Score: (row) => row.score,
  Polished: (row) => row.polished || null,
  Credits: (row) => row.credits,
};

export function renderReview(
  { languages, skipped, findings, failed }: ReviewOutcome,
  style: BlockStyle & { dryRun: boolean },
): string[] {
  const busy = languages.filter(({ texts }) => texts > 0);
  const linesOf = (finding: ReviewOutcome['findings'][number]): string[] => [
    `${keyLine(finding, style)}  ${finding.score}/100  ${style.colors.dim(finding.after === null ? 'unchanged' : 'polished')}`,
    ...finding.issues.flatMap(({ issueType, explanation, originalSegment, suggestedFix }) => [
      ...textLines(issueType.replace('_', ' '), explanation, style),
      ...textLines('-', originalSegment, style),
      ...textLines('+', suggestedFix, style),
    ]),
  ];
  return [
    ...countTable(busy, style.dryRun ? PLANNED : DONE, style),
    ...statusLines(
      busy.some((row) => !style.dryRun && row.reviewed < row.texts) ? 'warning' : 'done',
      summarize(busy, style),
      style,
    ),
    ...listBlock(
      'note',
      `${counted(findings.length, 'text')} had issues.`,
      findings.toSorted((a, b) => a.score - b.score),
      linesOf,
      style,
    ),
    ...failureBlock(`${counted(failed.length, 'text')} could not be reviewed or polished.`, failed, style),
    ...(skipped.length > 0
      ? statusLines(
          'note',
          `Review skipped for ${shortList(skipped, 20)}, as "aiReviewerExclude" says.`,
          style,
        )
      : []),
  ];
}

function summarize(busy: readonly LanguageReview[], { dryRun }: { dryRun: boolean }): string {
  const texts = sumOf(busy, (row) => row.texts);
  if (texts === 0)
    return `Nothing to review: that takes a message of more than ${SHORT_MESSAGE_WORDS} words, or a document.`;
  const credits = counted(
    sumOf(busy, (row) => row.credits),
    'credit',
  );
  if (dryRun) return `Would review ${counted(texts, 'text')}, for at most ${credits}. Nothing was written.`;
  const done = sumOf(busy, (row) => row.reviewed);
  const polished = formatCount(sumOf(busy, (row) => row.polished));
  return `Reviewed ${done < texts ? `${formatCount(done)} of ` : ''}${counted(texts, 'text')} and polished ${polished}, for ${credits}.`;
}
