import { parseRows, type Row } from '../../exchange/csv/parseRows.ts';
import {
  DELIMITERS,
  endOfLastRow,
  lineAt,
  LINES_SEARCHED,
  MAX_COLUMNS,
  unquoteHeader,
} from '../../exchange/csv/tableText.ts';
import { FileProblem } from '../../exchange/FileProblem.ts';
import { refuseOversized } from '../../exchange/refuseOversized.ts';
import { type Column, columnOfHeader } from './columnOfHeader.ts';
import type { GlossaryLanguages } from './Draft.ts';
import { findSourceLocale } from './findSourceLocale.ts';
import { UnreadableGlossary } from './GlossaryProblem.ts';

export interface Table {
  columns: (Column & { header: string })[];
  /** The index of the column that holds the terms. */
  termColumn: number;
  rows: Row[];
}

export function findGlossaryTable(whole: string, languages: GlossaryLanguages): Table {
  const text = whole.slice(0, endOfLastRow(whole));
  refuseOversized(text, 'table');

  const { index, delimiter, columns, termColumn } = findHeader(text, languages);
  const firstLine = lineAt(text, index);
  const isPadded = new RegExp(`^[^\\r\\n]*(?: [${delimiter}]|[${delimiter}] )`).test(
    text.slice(index, index + 200),
  );
  const [, ...rows] = parseRows(text.slice(index), { delimiter, isPadded }, firstLine);
  // Such a row has a delimiter in a text, so its later cells stand under the wrong language.
  const width = columns.findLastIndex(({ header }) => header !== '') + 1;
  const long = rows.find(
    ({ cells }) => cells.length > columns.length && cells.slice(width).some((it) => it.trim()),
  );
  if (long) throw new FileProblem('extra_cells', { line: long.line });
  // Files that were joined repeat the header.
  const isHeader = ({ cells }: Row): boolean =>
    width > 1 && columns.every(({ header }, at) => header === (cells[at]?.trim() ?? ''));
  const isFence = ({ cells }: Row): boolean => cells.join('').trim() === '```';
  return { columns, termColumn, rows: rows.filter((row) => !isHeader(row) && !isFence(row)) };
}

/** Of the first lines, split in each way, the header is the first that names the terms and something else. */
function findHeader(
  text: string,
  { sourceLocale, locales }: GlossaryLanguages,
): Omit<Table, 'rows'> & { index: number; delimiter: string } {
  const known = [sourceLocale, ...locales];
  let lone: ReturnType<typeof findHeader> | undefined;
  let searched = 0;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (!/[^\s,;|"]/.test(line)) continue;
    if (++searched > LINES_SEARCHED) break;
    for (const delimiter of DELIMITERS.toSorted(
      (a, b) => Number(line.includes(b)) - Number(line.includes(a)),
    )) {
      const columns = line.split(delimiter, MAX_COLUMNS).map((cell) => {
        const header = unquoteHeader(cell);
        return { ...columnOfHeader(header, known), header };
      });
      const termColumn = findTermColumn(columns, sourceLocale);
      if (termColumn === -1) continue;
      const found = { index, delimiter, columns, termColumn };
      if (columns.filter(({ role, header }) => role && header).length > 1) return found;
      lone ??= found;
    }
  }
  if (lone) return lone;
  throw new UnreadableGlossary('no_term_column', sourceLocale);
}

function findTermColumn(columns: readonly Column[], sourceLocale: string): number {
  const named = columns.findIndex(({ role }) => role === 'term');
  if (named !== -1) return named;
  const locales = columns.flatMap(({ role, locale }) => (role === 'approved' && locale) || []);
  const source = findSourceLocale(locales, sourceLocale);
  return source ? columns.findIndex(({ role, locale }) => role === 'approved' && locale === source) : -1;
}
