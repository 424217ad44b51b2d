import { indent, pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, countedAre, formatCount } from '../../terminal/wording.ts';
import type { PullOutcome } from '../../transfer/results.ts';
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

const FILES_SHOWN = 15;
const KINDS = ['added', 'changed', 'removed'] as const;

export function renderPull(
  outcome: PullOutcome,
  style: BlockStyle & { force?: boolean },
  notes: string[],
): string[] {
  const { project, dryRun, locales, sourceLocale, files, changes, conflicts, deletedLocally, refused } =
    outcome;
  const prunable = outcome.isPruned ? [] : outcome.prunable;
  const name = (item: { key: string }): string => keyLine(item, style);
  const fate = style.force ? "The server's text replaces the file's." : 'Each side keeps its own.';

  return stack([
    header(
      dryRun ? 'pull --dry-run' : 'pull',
      project,
      [`${counted(locales.length, 'locale')} (source: ${sourceLocale})`],
      style,
    ),
    changeBlock(changes, outcome.added + outcome.changed + outcome.removed, { ...style, dryRun }),
    fileLines(files, style),
    conflictBlock(conflicts, fate, style),
    listBlock(
      'note',
      `${countedAre(deletedLocally.length, 'text')} not written back, as deleted here:`,
      deletedLocally,
      name,
      style,
    ),
    listBlock(
      'note',
      `${countedAre(prunable.length, 'text')} deleted on the server and still in the files:`,
      prunable,
      name,
      style,
    ),
    listBlock(
      'warning',
      `${counted(refused.length, 'text')} cannot be written:`,
      refused,
      (it) => [name(it), `  ${plainText(it.reason)}`],
      style,
    ),
    notes,
    summary(outcome, style),
    nextSteps(stepsAfter(outcome, style), style),
  ]);
}

function describe(counts: PullOutcome): string {
  return KINDS.flatMap((kind) => (counts[kind] > 0 ? `${formatCount(counts[kind])} ${kind}` : [])).join(', ');
}

function fileLines(files: PullOutcome['files'], style: BlockStyle): string[] {
  const shown = style.verbose ? files : files.slice(0, FILES_SHOWN);
  const paths = shown.map(({ path }) => formatLocation({ file: path }, style));
  const width = paths.reduce((widest, { length }) => Math.max(widest, length), 0);
  const lines = shown.map(
    (file, index) =>
      `${pad(paths[index] ?? '', width)}  ${style.colors.dim(counted(file.changes, 'text') + (file.isNew ? ' (new file)' : ''))}`,
  );
  const more = files.length - shown.length;
  return indent(
    more > 0 ? [...lines, style.colors.dim(`${counted(more, 'more file')} under --verbose`)] : lines,
  );
}

function summary(outcome: PullOutcome, style: BlockStyle): string[] {
  const { dryRun, files, conflicts, refused, deletedLocally, ahead, heldBack, backup } = outcome;
  const isLevel = conflicts.length + refused.length + deletedLocally.length + heldBack === 0;
  const nothing = isLevel ? 'Nothing to pull: the files are up to date.' : 'No file was changed.';
  const headline = `${dryRun ? 'Would pull' : 'Pulled'} into ${counted(files.length, 'file')}: ${describe(outcome)}.`;
  const remarks = [
    ahead > 0 && `${countedAre(ahead, 'text')} newer in the files, and left alone.`,
    heldBack > 0 && `${countedAre(heldBack, 'translation')} held back by --state.`,
    backup && `The replaced texts are kept in ${backup}`,
  ];
  return [
    ...statusLines('done', files.length > 0 ? headline : nothing, style),
    ...remarks.flatMap((remark) => (remark ? statusLines('note', remark, style) : [])),
  ];
}

function stepsAfter(outcome: PullOutcome, { force }: { force?: boolean }): string[] {
  const { dryRun, conflicts, ahead, deletedLocally, prunable, isPruned } = outcome;
  return [
    dryRun && 'Nothing was changed. Leave out --dry-run to pull.',
    conflicts.length > 0 &&
      !force &&
      "Add --force to take the server's texts, or run `localens push --force` to keep the files'.",
    ahead > 0 && 'Run `localens push` to upload the newer texts.',
    deletedLocally.length > 0 &&
      'Add --force to write them back. `localens push --prune` deletes keys on the server too.',
    prunable.length > 0 &&
      !isPruned &&
      `Add --prune to remove ${counted(prunable.length, 'text')} from the files.`,
  ].filter((step) => step !== false);
}
