import stringWidth from 'fast-string-width';
import { pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { formatCount } from '../../terminal/wording.ts';
import type { Style } from '../terminal/style.ts';

/** A line for each language, with its app or folder where there are several. */
export function countTable<Row extends { path: string; locale: string }>(
  rows: readonly Row[],
  columns: Record<string, (row: Row) => number | null>,
  { colors }: Style,
): string[] {
  if (rows.length === 0) return [];
  const hasParts = rows.some(({ path }) => path !== rows[0]?.path);
  const nameOf = ({ path, locale }: Row): string =>
    plainText(hasParts && path !== '.' ? `${locale}  ${path}` : locale);
  const width = Math.max('Language'.length, ...rows.map((row) => stringWidth(nameOf(row))));
  const titles = Object.keys(columns).map((title) => title.padStart(7));
  const cellsOf = (row: Row): string[] =>
    Object.values(columns).map((countOf, at) => {
      const count = countOf(row);
      return (count === null ? '·' : formatCount(Math.round(count))).padStart(titles[at]?.length ?? 0);
    });
  return [
    colors.dim([pad('Language', width), ...titles].join('  ')),
    ...rows.map((row) => [pad(nameOf(row), width), ...cellsOf(row)].join('  ')),
    '',
  ];
}

export function sumOf<Row>(rows: readonly Row[], countOf: (row: Row) => number): number {
  return rows.reduce((sum, row) => sum + countOf(row), 0);
}
