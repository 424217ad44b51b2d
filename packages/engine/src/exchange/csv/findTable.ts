import { FileProblem } from '../FileProblem.ts';
import { columnOfHeader, KEY_LIKE } from './columnOfHeader.ts';
import { type Layout, parseRows, type Row } from './parseRows.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** A title and some instructions may stand above the header. */
const LINES_SEARCHED = 20;
const MAX_COLUMNS = 2000;

interface Table {
  headers: string[];
  rows: Row[];
}

/** Finds the header, and with it the delimiter: the first line and way of splitting it that names columns. */
export function findTable(text: string, known: readonly string[]): Table {
  let searched = 0;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (!/[^\s,;|"]/.test(line)) continue;
    if (++searched > LINES_SEARCHED) break;
    const layout = DELIMITERS.map((delimiter) => layoutOf(line, delimiter, known)).find(Boolean);
    if (!layout) continue;
    const firstLine = (text.slice(0, index).match(/\r\n?|\n/g)?.length ?? 0) + 1;
    // Old editors end a file with Ctrl-Z.
    const end = text.endsWith('\u001A') ? -1 : undefined;
    const [header, ...rows] = parseRows(text.slice(index, end), layout, firstLine);
    const headers = header?.cells.map((cell) => cell.trim()) ?? [];
    refuseLongRows(headers, rows);
    refuseLoneCells(rows);
    // Files that were joined repeat it.
    const isHeader = ({ cells }: Row): boolean => headers.every((it, at) => it === cells[at]?.trim());
    return { headers, rows: rows.filter((row) => !isHeader(row)) };
  }
  throw new FileProblem('no_header');
}

function layoutOf(line: string, delimiter: string, known: readonly string[]): Layout | undefined {
  const cells = line.split(delimiter, MAX_COLUMNS + 1);
  if (cells.length < 2 || cells.length > MAX_COLUMNS) return undefined;
  const headers = cells.map((cell) =>
    cell
      .trim()
      .replace(/^"(.*)"$/, '$1')
      .trim(),
  );
  const roles = headers.map((header) => (KEY_LIKE.test(header) ? 'key' : columnOfHeader(header, known).role));
  const named = roles.filter((role) => role !== 'ignored').length;
  // A row of data may well say "Deutsch" or "Text", but hardly in most of its cells and under no key.
  const hasKeyName = roles.includes('key') || !/\w[._]\w/.test(headers[0] ?? '');
  const isHeader =
    roles.includes('key') || (hasKeyName && named * 2 >= headers.filter(Boolean).length && named > 0);
  if (!isHeader) return undefined;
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
