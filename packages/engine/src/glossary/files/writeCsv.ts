import { guardCell } from '../../exchange/csv/formulaGuard.ts';
import type { GlossaryTerm } from '../types.ts';
import type { GlossaryLanguages } from './Draft.ts';

type Column = [header: string, cellOf: (term: GlossaryTerm) => string];

/** The byte-order mark makes Excel read it as UTF-8. */
export function writeCsv(terms: readonly GlossaryTerm[], { locales }: GlossaryLanguages): string {
  const columns: Column[] = [
    ['term', ({ term }) => term],
    ['definition', ({ definition }) => definition],
    ['do not translate', ({ doNotTranslate }) => (doNotTranslate ? 'yes' : 'no')],
    ['case sensitive', ({ caseSensitive }) => (caseSensitive ? 'yes' : 'no')],
    ...locales.flatMap((locale): Column[] => [
      [locale, ({ translations }) => translations[locale]?.approved ?? ''],
      [`${locale} prohibited`, ({ translations }) => joinList(translations[locale]?.prohibited ?? [])],
    ]),
  ];
  const rows = [
    columns.map(([header]) => header),
    ...terms.map((term) => columns.map(([, cellOf]) => cellOf(term))),
  ];
  return `\uFEFF${rows.map((cells) => `${cells.map(toCell).join(',')}\r\n`).join('')}`;
}

function joinList(items: readonly string[]): string {
  return items.some((item) => /[,;|、，；]/.test(item)) ? `${items.join('\n')}\n` : items.join('; ');
}

function toCell(text: string): string {
  const cell = guardCell(text);
  return /[",;|\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
