import type { GlossaryTerm } from '../types.ts';
import type { GlossaryLanguages } from './Draft.ts';
import { writeCsv } from './writeCsv.ts';
import { writeTbx } from './writeTbx.ts';

/** The file's text. It has the project's languages, and then any other that a term has. */
export function writeGlossaryFile(
  terms: readonly GlossaryTerm[],
  { format, sourceLocale, locales }: GlossaryLanguages & { format: 'csv' | 'tbx' },
): string {
  const all = new Set([...locales, ...terms.flatMap(({ translations }) => Object.keys(translations))]);
  all.delete(sourceLocale);
  return (format === 'csv' ? writeCsv : writeTbx)(terms, { sourceLocale, locales: [...all] });
}
