import { plainText } from '../../terminal/plainText.ts';
import { counted, countedAre, shortList } from '../../terminal/wording.ts';
import type { PushOutcome } from '../../transfer/results.ts';
import {
  type BlockStyle,
  changeBlock,
  conflictBlock,
  keyLine,
  listBlock,
  statusLines,
} from '../terminal/blocks.ts';
import { header, nextSteps, stack } from '../terminal/frame.ts';
import { formatLocation } from '../terminal/style.ts';

export function renderPush(outcome: PushOutcome, style: BlockStyle, notes: string[]): string[] {
  const { project, dryRun, keys, locales, sourceLocale, changes, conflicts } = outcome;
  const scope = `${counted(keys, 'key')} · ${counted(locales.length, 'locale')} (source: ${sourceLocale})`;
  const written =
    outcome.keysAdded + outcome.sourcesChanged + outcome.translationsAdded + outcome.translationsChanged;
  const kept = dryRun ? 'The server would keep both.' : 'The server keeps both.';
  return stack([
    header(dryRun ? 'push --dry-run' : 'push', project, [scope], style),
    changeBlock(changes, Math.max(written, changes.length), { ...style, dryRun }),
    conflictBlock(conflicts, kept, style),
    ...leftOut(outcome, style),
    notes,
    summary(outcome, style),
    nextSteps(stepsAfter(outcome), style),
  ]);
}

function leftOut(
  { prunable, isPruned, dryRun, deleted, skipped }: PushOutcome,
  style: BlockStyle,
): string[][] {
  const name = (item: { key: string }): string => keyLine(item, style);
  const fate = !isPruned
    ? 'on the server and no longer in the files'
    : dryRun
      ? 'to be deleted'
      : 'now deleted';
  return [
    listBlock('note', `${countedAre(prunable.length, 'key')} ${fate}:`, prunable, name, style),
    listBlock(
      'note',
      `${countedAre(deleted.length, 'key')} left out, as deleted on the server:`,
      deleted,
      name,
      style,
    ),
    listBlock(
      'warning',
      `${counted(skipped.length, 'text')} cannot be stored:`,
      skipped,
      (text) => [
        `${keyLine(text, style)}  ${style.colors.dim(formatLocation(text, style))}`,
        `  ${plainText(text.reason)}`,
      ],
      style,
    ),
  ];
}

function summary(outcome: PushOutcome, style: BlockStyle): string[] {
  const { dryRun, languagesAdded, removedLanguages, outdated, broken, behind, strays, conflicts } = outcome;
  const counts: [number, string, string][] = [
    [languagesAdded.length, 'language', `added (${shortList(languagesAdded, 6)})`],
    [outcome.keysAdded, 'key', 'added'],
    [outcome.keysRestored, 'key', 'restored'],
    [outcome.isPruned ? outcome.prunable.length : 0, 'key', 'deleted'],
    [outcome.sourcesChanged, 'source text', 'changed'],
    [outcome.translationsAdded, 'translation', 'added'],
    [outcome.translationsChanged, 'translation', 'changed'],
  ];
  const done = counts
    .filter(([count]) => count > 0)
    .map(([count, noun, verb]) => `${counted(count, noun)} ${verb}`);
  const nothing =
    conflicts.length > 0
      ? 'Nothing else to push.'
      : 'Nothing to push: the server has every text of the files.';
  const headline = done.length > 0 ? `${dryRun ? 'Would push' : 'Pushed'}: ${done.join(', ')}.` : nothing;
  const remarks = [
    outdated > 0 && `${countedAre(outdated, 'translation')} outdated by a new source text.`,
    broken > 0 && `${countedAre(broken, 'text')} stored with an error, which the editor shows.`,
    behind > 0 && `${countedAre(behind, 'text')} newer on the server.`,
    strays > 0 &&
      `${countedAre(strays, 'key')} left out, as only in translations and not in ${outcome.sourceLocale}.`,
    removedLanguages.length > 0 && `Left out, as removed on the server: ${shortList(removedLanguages, 10)}.`,
  ];
  return [
    ...statusLines('done', headline, style),
    ...remarks.flatMap((remark) => (remark ? statusLines('note', remark, style) : [])),
  ];
}

function stepsAfter({ dryRun, conflicts, behind, prunable, isPruned, deleted }: PushOutcome): string[] {
  return [
    dryRun && 'Nothing was changed. Leave out --dry-run to push.',
    conflicts.length > 0 && "Choose a text in the editor and pull, or add --force to push the files' texts.",
    behind > 0 && 'Run `localens pull` to get the newer texts.',
    prunable.length > 0 &&
      !isPruned &&
      `Add --prune to delete ${counted(prunable.length, 'key')} on the server. They can be restored.`,
    deleted.length > 0 &&
      'Restore the deleted keys in the editor, or remove them with `localens pull --prune`.',
  ].filter((step) => step !== false);
}
