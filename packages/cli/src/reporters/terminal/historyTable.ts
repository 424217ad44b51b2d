import type { DoctorReport } from '@localens/engine/report';
import type { Commit } from '../../history/chooseCommits.ts';
import { formatCount } from '../../terminal/wording.ts';
import { scoreBar } from './scoreBar.ts';
import type { Style } from './style.ts';

const COLUMNS = ['Errors', 'Warnings', 'Keys', 'Locales'];
const COLUMN_WIDTH = 9;
const TEXT_WIDTH = 61;
const MIN_BAR = 10;
const MAX_BAR = 30;

/** A narrow terminal gets only the errors and warnings. */
const cells = (texts: readonly string[], width: number): string =>
  texts
    .slice(0, width < TEXT_WIDTH + MIN_BAR ? 2 : undefined)
    .map((text) => text.padStart(COLUMN_WIDTH))
    .join('');
const barLength = (width: number): number => Math.min(Math.max(width - TEXT_WIDTH, MIN_BAR), MAX_BAR);

export function historyHeading({ colors, width }: Omit<Style, 'folder'>): string {
  return colors.dim(`Date        Commit   ${'Health'.padEnd(barLength(width) + 4)}${cells(COLUMNS, width)}`);
}

/** Rows have fixed columns, so that each can be printed as soon as it is known. */
export function historyRow(
  { id, date }: Commit,
  { score, summary }: Pick<DoctorReport, 'score' | 'summary'>,
  style: Omit<Style, 'folder'>,
): string {
  const { colors, width } = style;
  const { errors, warnings, keys, locales } = summary;
  const bar = scoreBar({ value: score.total, errors, threshold: score.threshold }, barLength(width), style);
  const total = colors.bold(String(score.total).padStart(3));
  const counts = cells([errors, warnings, keys, locales].map(formatCount), width);
  return `${date.slice(0, 10)}  ${colors.dim(id.slice(0, 7))}  ${bar} ${total}${counts}`;
}
