import { languageOf } from '../locales/localeNames.ts';
import type { LibraryContext, Runtime } from './Library.ts';

/** For a library whose settings list all locales. Any region of a listed language counts as listed. */
export function createUnshippedCheck(
  { files }: LibraryContext,
  shipped: readonly string[] | undefined,
): Required<Runtime>['isUnshipped'] {
  const listed = new Set(shipped?.map(languageOf));
  const codes = new Set(files.map(({ locale }) => locale));
  const present = new Set([...codes].map(languageOf));
  // A listed locale without files may be another name for one that has them.
  const isSure = listed.size > 0 && [...listed].every((language) => present.has(language));
  const unshipped = new Set(isSure ? [...codes].filter((code) => !listed.has(languageOf(code))) : []);
  return (locale) => unshipped.has(locale);
}
