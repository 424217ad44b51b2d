import { FileProblem } from '../FileProblem.ts';
import { refuseOversized } from '../refuseOversized.ts';
import { columnOfHeader, KEY_LIKE } from './columnOfHeader.ts';
import { type Layout, parseRows, type Row } from './parseRows.ts';
import { DELIMITERS, endOfLastRow, lineAt, LINES_SEARCHED, MAX_COLUMNS, unquoteHeader } from './tableText.ts';

interface Table {
  headers: string[];
  rows: Row[];
}

/** The header tells the delimiter: it is the first line that some way of splitting makes into names of columns. */
export function findTable(text: string, known: readonly string[]): Table {
  const { index, layout } = findHeader(text, known);
  const firstLine = lineAt(text, index);
  const table = text.slice(index, endOfLastRow(text));
  refuseOversized(table, 'table');
  const [header, ...rows] = parseRows(table, layout, firstLine);
  const headers = header?.cells.map((cell) => cell.trim()) ?? [];
  refuseLongRows(headers, rows);
  refuseLoneCells(rows);
  // Files that were joined repeat it.
  const isHeader = ({ cells }: Row): boolean => headers.every((it, at) => it === cells[at]?.trim());
  return { headers, rows: rows.filter((row) => !isHeader(row)) };
}

function findHeader(text: string, known: readonly string[]): { index: number; layout: Layout } {
  const lines: RegExpExecArray[] = [];
  for (const match of text.matchAll(/[^\r\n]+/g)) {
    if (/[^\s,;|"]/.test(match[0]) && !/^"?sep=/i.test(match[0])) lines.push(match);
    if (lines.length === LINES_SEARCHED) break;
  }
  const searches = [
    [lines, false],
    [lines.slice(0, 1), true],
  ] as const;
  for (const [candidates, isFirst] of searches) {
    for (const { 0: line, index } of candidates) {
      const layout = DELIMITERS.map((delimiter) => layoutOf(line, delimiter, known, isFirst)).find(Boolean);
      if (layout) return { index, layout };
    }
  }
  throw new FileProblem('no_header');
}

function layoutOf(
  line: string,
  delimiter: string,
  known: readonly string[],
  isFirst: boolean,
): Layout | undefined {
  const cells = line.split(delimiter, MAX_COLUMNS + 1);
  if (cells.length < 2 || cells.length > MAX_COLUMNS) return undefined;
  const headers = cells.map(unquoteHeader);
  const roles = headers.map((header) => (KEY_LIKE.test(header) ? 'key' : columnOfHeader(header, known).role));
  const textCount = roles.filter((role) => role === 'text' || role === 'source').length;
  // A row of data may well say "Deutsch" or "Name". Only the first row gets the benefit of the doubt.
  const hasUnnamedKey =
    roles[0] === 'ignored' && !/\w[._]\w/.test(headers[0] ?? '') && textCount * 2 >= roles.length;
  const hasKey = roles.includes('key');
  if (!(hasKey && textCount > 0) && !(isFirst && (hasKey || hasUnnamedKey))) return undefined;
  const isPadded =
    cells.slice(1).every((cell) => /^ |^$/.test(cell)) ||
    cells.slice(0, -1).every((cell) => cell.endsWith(' '));
  return { delimiter, isPadded };
}

/** Such a row has a delimiter in a text, so its later cells stand under the wrong language. */
function refuseLongRows(headers: readonly string[], rows: readonly Row[]): void {
  const width = headers.findLastIndex(Boolean) + 1;
  const isEvenlyLong = rows.every(({ cells }) => cells.length === rows[0]?.cells.length);
  const long = rows.find(
    ({ cells }) =>
      cells.length > headers.length &&
      (!isEvenlyLong || cells.slice(width).some((cell) => cell.trim() !== '')),
  );
  if (long) throw new FileProblem('extra_cells', { line: long.line });
}

/** Unless it is a comment or a key that waits for its texts, such a row is the rest of a text that lacks its quotes. */
function refuseLoneCells(rows: readonly Row[]): void {
  const lone = rows.find(
    ({ cells }) => cells.length === 1 && !/^\s*(?:#|\/\/|```|\w+(?:[._:-]\w+)+\s*$)/.test(cells[0] ?? ''),
  );
  if (lone) throw new FileProblem('lone_cell', { line: lone.line });
}
