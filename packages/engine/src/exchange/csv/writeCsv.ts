import { descriptionOf } from '../notesOn.ts';
import { isToldByName, printPath } from '../splitName.ts';
import type { ExportRecord, ExportSet } from '../types.ts';
import { printCsv } from './printCsv.ts';

type Column = [header: string, cellOf: (record: ExportRecord) => string];

/** One table with a column per language. */
export function writeCsv({ sourceLocale, locales, records }: ExportSet, delimiter: ',' | ';'): string {
  const ifUsed = (column: Column): Column[] => (records.some(column[1]) ? [column] : []);
  const columns: Column[] = [
    ...ifUsed(['namespace', ({ namespace }) => namespace]),
    ['key', ({ path }) => path.join('.')],
    [`${sourceLocale} (source)`, ({ source }) => source],
    ...locales
      .filter((locale) => locale !== sourceLocale)
      .map((locale): Column => [locale, ({ texts }) => texts.get(locale)?.text ?? '']),
    ...ifUsed(['description', ({ context }) => descriptionOf(context)]),
    ...ifUsed(['max length', ({ context }) => String(context.maxLength ?? '')]),
    ...ifUsed(['key path', ({ path }) => (isToldByName(path) ? '' : printPath(path))]),
  ];
  const rows = [
    columns.map(([header]) => header),
    ...records.map((record) => columns.map(([, cellOf]) => cellOf(record))),
  ];
  return printCsv(rows, delimiter);
}
