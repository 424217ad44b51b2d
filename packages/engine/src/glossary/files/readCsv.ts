import { unguardCell } from '../../exchange/csv/formulaGuard.ts';
import type { Row } from '../../exchange/csv/parseRows.ts';
import { parseFileName } from '../../exchange/fileNames.ts';
import { FileProblem } from '../../exchange/FileProblem.ts';
import type { GlossaryTerm } from '../types.ts';
import type { Role } from './columnOfHeader.ts';
import type { Draft, GlossaryLanguages } from './Draft.ts';
import { findGlossaryTable, type Table } from './findGlossaryTable.ts';
import { type GlossaryProblem, problemOf, UnreadableGlossary } from './GlossaryProblem.ts';
import { isProhibitedStatus } from './isProhibitedStatus.ts';
import { parseYesOrNo } from './parseYesOrNo.ts';

const SWITCHES: Role[] = ['doNotTranslate', 'translatable', 'caseSensitive'];

export function readCsv(text: string, name: string, languages: GlossaryLanguages): Draft {
  const table = findGlossaryTable(text, languages);
  settleLanguages(table, name, languages);
  const draft: Draft = {
    entries: [],
    problems: table.columns.flatMap(({ role, header }) => (role ? [] : problemOf('ignored_column', header))),
  };
  for (const row of table.rows) {
    const result = readRow(row, table, languages.sourceLocale);
    if ('code' in result) draft.problems.push(result);
    else draft.entries.push({ term: result, line: row.line });
  }
  return draft;
}

/** A column called "target" is in the language of the file's name, or else in the only one that it can be. */
function settleLanguages(
  { columns, rows }: Table,
  name: string,
  { sourceLocale, locales }: GlossaryLanguages,
): void {
  const targets = locales.filter((locale) => locale !== sourceLocale);
  const named = parseFileName(name, locales).locale;
  const inFile = columns.flatMap(({ role, locale }) =>
    role === 'approved' && locale && locale !== sourceLocale ? locale : [],
  );
  const only = [named && named !== sourceLocale ? [named] : [], inFile, targets].find(
    (it) => it.length === 1,
  )?.[0];
  const seen = new Set<string>();
  for (const [at, column] of columns.entries()) {
    // Some tools have a column "forbidden" that says yes or no of the term itself.
    if (column.role === 'prohibited' && !column.locale && rows.every(({ cells }) => isSwitch(cells[at])))
      column.role = 'status';
    if (column.role !== 'approved' && column.role !== 'prohibited') continue;
    column.locale ??= only;
    if (!column.locale) throw new UnreadableGlossary('no_target_language', column.header);
    if (column.role !== 'approved') continue;
    if (seen.has(column.locale)) throw new FileProblem('repeated_column', { detail: column.header });
    seen.add(column.locale);
  }
}

function isSwitch(cell = ''): boolean {
  return cell.trim() === '' || parseYesOrNo(cell.trim()) !== undefined;
}

function readRow(
  { cells, line }: Row,
  { columns, termColumn }: Table,
  sourceLocale: string,
): GlossaryTerm | GlossaryProblem {
  const filled = columns
    .map((column, at) => ({ ...column, at, raw: unguardCell(cells[at] ?? '') }))
    .filter(({ raw }) => raw.trim() !== '');
  const own = filled.filter(
    ({ locale }) => !locale || locale === (columns[termColumn]?.locale ?? sourceLocale),
  );
  const cellOf = (wanted: Role): string => own.find(({ role }) => role === wanted)?.raw.trim() ?? '';

  const term = filled.find(({ at }) => at === termColumn)?.raw.trim();
  if (!term) return problemOf('no_source_term', sourceLocale, line);
  if (isProhibitedStatus(cellOf('status')) || parseYesOrNo(cellOf('status')))
    return problemOf('forbidden_term', term, line);
  const unclear = SWITCHES.map(cellOf).find((cell) => !isSwitch(cell));
  if (unclear) return problemOf('not_yes_or_no', unclear, line);

  const translations: GlossaryTerm['translations'] = {};
  for (const column of filled) {
    const { role, locale, raw } = column;
    if (!locale || own.includes(column) || (role !== 'approved' && role !== 'prohibited')) continue;
    const translation = (translations[locale] ??= { approved: null, prohibited: [] });
    const status = filled.find((it) => it.role === 'status' && it.locale === locale)?.raw ?? '';
    if (role === 'prohibited') translation.prohibited.push(...splitList(raw));
    else if (isProhibitedStatus(status)) translation.prohibited.push(raw);
    else translation.approved = raw;
  }
  return {
    term,
    definition: cellOf('definition') || cellOf('note'),
    doNotTranslate: parseYesOrNo(cellOf('doNotTranslate')) ?? parseYesOrNo(cellOf('translatable')) === false,
    caseSensitive: parseYesOrNo(cellOf('caseSensitive')) ?? false,
    translations,
  };
}

/** A cell of several lines has one on each, so that they can hold commas. */
function splitList(cell: string): string[] {
  return cell.split(/[\r\n]/.test(cell) ? /[\r\n]/ : /[,;|、，；]/).filter((it) => it.trim() !== '');
}
