import { normalizeLocale } from '../../locales/localeNames.ts';
import { parseFileName } from '../fileNames.ts';
import { FileProblem } from '../FileProblem.ts';
import { parsePath } from '../splitName.ts';
import { stateOfLabel } from '../stateOfLabel.ts';
import type { Column, FileRecord, FileText, ImportFile, ImportTarget, Reading } from '../types.ts';
import { type ColumnRole, MAX_IMPORT_TEXTS } from '../vocabulary.ts';
import { findTable } from './findTable.ts';
import { unguardCell } from './formulaGuard.ts';
import { guessColumns } from './guessColumns.ts';

/** What a spreadsheet saves for a text that it took for a formula. */
const SPREADSHEET_ERROR =
  /^(?:#(?:NAME\?|NOM\?|REF!|VALUE!|WERT!|BEZUG!|DIV\/0!|N\/A|NUM!|NULL!|ERROR!)|Err:5\d\d)$/;

export function readCsv(
  text: string,
  file: ImportFile,
  target: ImportTarget,
  reading: Reading,
): FileRecord[] {
  reading.format = 'CSV';
  const { headers, rows } = findTable(text, target.locales);
  const ownLocale = file.locale ?? parseFileName(file.name, target.locales).locale;
  const columns = guessColumns(headers, rows, target.locales).map((guess, at) => {
    const { role, locale } = file.columns?.[at] ?? guess;
    return { header: headers[at] ?? '', role, locale: locale ?? (role === 'text' ? ownLocale : undefined) };
  });
  reading.columns = columns;
  reading.sourceLocale = columns.find(({ role }) => role === 'source')?.locale;
  checkColumns(columns);

  const indexOf = (wanted: ColumnRole): number => columns.findIndex(({ role }) => role === wanted);
  const [keyAt, namespaceAt, pathAt, lengthAt] = (['key', 'namespace', 'path', 'maxLength'] as const).map(
    indexOf,
  );
  if (namespaceAt === -1) reading.namespace = file.namespace;
  const descriptions = columns.flatMap(({ role }, at) => (role === 'description' ? at : []));
  const languages = columns.flatMap(({ role, locale }, at) => {
    if (!holdsText({ role })) return [];
    const isOwnState = (it: Column): boolean => it.role === 'state' && (it.locale ?? locale) === locale;
    return { locale, at, stateAt: role === 'text' ? columns.findIndex(isOwnState) : -1 };
  });

  let count = 0;
  return rows.flatMap(({ cells, line }): FileRecord | [] => {
    const cell = (at = -1): string => unguardCell(cells[at] ?? '');
    const texts = languages.flatMap(({ locale, at, stateAt }): FileText | [] => {
      if (cell(at) === '') return [];
      const obstacle = SPREADSHEET_ERROR.test(cell(at)) ? 'spreadsheet_error' : undefined;
      return { locale, text: cell(at), state: stateOfLabel(cell(stateAt)), obstacle };
    });
    if (texts.length === 0) return [];
    if ((count += texts.length) > MAX_IMPORT_TEXTS) throw new FileProblem('too_many_texts');
    const path = parsePath(cell(pathAt).trim());
    // A row that was copied and renamed still has the path of its model.
    const isOwnPath = path && squeeze(path.join('.')) === squeeze(cell(keyAt));
    return {
      namespace: namespaceAt === -1 ? file.namespace : namespaceOf(cell(namespaceAt), target),
      name: isOwnPath ? path.join('.') : cell(keyAt).trim(),
      path: isOwnPath ? path : undefined,
      texts,
      description: descriptions.map(cell).filter(Boolean).join('\n') || undefined,
      maxLength: parseLength(cell(lengthAt), line),
      line,
    };
  });
}

/** A spreadsheet may show 40 as 40.00 or 4.00E+01, and 1000 as 1,000. */
function parseLength(cell: string, line: number): number | undefined {
  const written = cell.normalize('NFKC').trim();
  if (/^(?:|[-–—]|n\/a|none)$/i.test(written)) return undefined;
  const digits = /^\d{1,3}(?:[ ,.']\d{3})+$/.test(written)
    ? written.replaceAll(/\D/g, '')
    : written.replace(',', '.');
  const length = Number(digits);
  if (!Number.isSafeInteger(length) || length < 0)
    throw new FileProblem('not_a_length', { line, detail: cell });
  return length || undefined;
}

function holdsText({ role }: Column): boolean {
  return role === 'text' || role === 'source';
}

function checkColumns(columns: readonly (Column & { header: string })[]): void {
  if (!columns.some(({ role }) => role === 'key')) throw new FileProblem('no_key_column');
  if (!columns.some(holdsText) || columns.some(({ role, locale }) => role === 'text' && !locale))
    throw new FileProblem('no_language');
  const seen = new Set<string>();
  for (const { role, locale = '', header } of columns) {
    const meaning = `${holdsText({ role }) ? 'text' : role} ${normalizeLocale(locale)}`;
    if (seen.has(meaning)) throw new FileProblem('repeated_column', { detail: header });
    if (role !== 'ignored' && role !== 'description') seen.add(meaning);
  }
}

/** A blank cell leaves it open, where every key of the project has a namespace. */
function namespaceOf(cell: string, { namespaces }: ImportTarget): string | undefined {
  return namespaces.includes(cell) ? cell : cell.trim() || (namespaces.length === 0 ? '' : undefined);
}

/** Spreadsheets change line ends, and drop control characters. */
function squeeze(name: string): string {
  return name.replaceAll(/[\s\p{Cc}]/gu, '');
}
