import { printCsv } from '../../exchange/csv/printCsv.ts';
import type { GlossaryTerm } from '../types.ts';
import type { GlossaryLanguages } from './Draft.ts';

type Column = [header: string, cellOf: (term: GlossaryTerm) => string];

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
  return printCsv(rows);
}

function joinList(items: readonly string[]): string {
  return items.some((item) => /[,;|、，；]/.test(item)) ? `${items.join('\n')}\n` : items.join('; ');
}
