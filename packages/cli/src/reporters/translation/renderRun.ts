import { counted, countedAre, formatCount } from '../../terminal/wording.ts';
import type { LanguageRun, RunOutcome } from '../../translation/RunOutcome.ts';
import { type BlockStyle, keyLine, listBlock, statusLines } from '../terminal/blocks.ts';
import { formatLocation } from '../terminal/style.ts';
import { countTable, sumOf } from './countTable.ts';
import { failureBlock } from './failureBlock.ts';
import { renderReview } from './renderReview.ts';

type Columns = Record<string, (row: LanguageRun) => number | null>;

const PLANNED: Columns = {
  Words: (row) => row.words,
  Reused: (row) => row.reused || null,
  'Credits, at most': (row) => row.credits,
};
const NOUNS = { messages: 'string', markdown: 'sentence' } as const;
const DONE: Columns = {
  Translated: (row) => row.translated,
  Reused: (row) => row.reused || null,
  Left: (row) => row.strings - row.translated || null,
  Credits: (row) => row.credits,
};

export function renderRun(outcome: RunOutcome, style: BlockStyle, notes: readonly string[]): string[] {
  const { dryRun, failed, outdated, strays, pruned, backup, review } = outcome;
  const busy = outcome.languages.filter(({ strings, reused }) => strings + reused > 0);
  const note = (isShown: unknown, text: string): string[] =>
    isShown ? statusLines('note', text, style) : [];
  return [
    ...countTable(busy, dryRun ? { [titleOf(busy)]: (row) => row.strings, ...PLANNED } : DONE, style),
    ...statusLines(
      busy.some((row) => !dryRun && row.translated < row.strings) ? 'warning' : 'done',
      summarize(outcome, busy),
      style,
    ),
    ...failureBlock(
      `${counted(failed.length, 'text')} could not be translated. The next run tries again.`,
      failed,
      style,
    ),
    ...listBlock(
      'warning',
      `${countedAre(outdated.length, 'translation')} kept, though the source has changed. Edit them, or add --force to replace or --accept-outdated to keep them.`,
      outdated,
      (text) => `${keyLine(text, style)}  ${style.colors.dim(formatLocation(text, style))}`,
      style,
    ),
    ...note(backup, `The texts that --force replaces are kept in ${backup}`),
    ...note(pruned, `Removed ${counted(pruned, 'translation')} of keys that the source no longer has.`),
    ...note(
      strays,
      `${countedAre(strays, 'translation')} of keys that the source does not have. --prune removes them.`,
    ),
    ...notes,
    ...(review ? ['', ...renderReview(review, { ...style, dryRun })] : []),
  ];
}

function summarize({ dryRun, files }: RunOutcome, busy: readonly LanguageRun[]): string {
  const updated = files.length > 0 ? ` ${counted(files.length, 'file')} changed.` : '';
  if (busy.length === 0) return `Nothing to translate.${updated}`;
  const credits = counted(
    sumOf(busy, (row) => row.credits),
    'credit',
  );
  const engines = [...new Set(busy.flatMap(({ engine }) => engine ?? []))];
  const how = engines.length > 0 ? ` with ${engines.join(' and ')}` : '';
  if (dryRun) {
    const words = counted(
      sumOf(busy, (row) => row.words),
      'word',
    );
    return `Would translate ${describeAmount(busy, (row) => row.strings)} (${words})${how}, for at most ${credits}. Nothing was written.`;
  }
  return `Translated ${describeAmount(busy, (row) => row.translated)}${how}, for ${credits}.${updated}`;
}

function titleOf(rows: readonly LanguageRun[]): string {
  if (rows.every(({ kind }) => kind === 'messages')) return 'Strings';
  return rows.every(({ kind }) => kind === 'markdown') ? 'Sentences' : 'Texts';
}

/** "3 strings and 10 of 12 sentences" */
function describeAmount(rows: readonly LanguageRun[], translatedOf: (row: LanguageRun) => number): string {
  return Object.entries(NOUNS)
    .flatMap(([kind, noun]) => {
      const own = rows.filter((row) => row.kind === kind);
      const total = sumOf(own, (row) => row.strings + row.reused);
      const done = sumOf(own, (row) => translatedOf(row) + row.reused);
      return total === 0 ? [] : `${done < total ? `${formatCount(done)} of ` : ''}${counted(total, noun)}`;
    })
    .join(' and ');
}
