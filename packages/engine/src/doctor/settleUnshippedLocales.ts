import type { Catalog } from '../catalog/Catalog.ts';
import type { Runtime } from '../libraries/Library.ts';
import { languageOf } from '../locales/localeNames.ts';
import type { Problem } from '../rules/Rule.ts';
import { listOf } from '../text/phrasing.ts';
import type { Note } from './Note.ts';

/** Locales that have files, but that the library's settings leave out. Any region of a listed language counts as listed. */
export function findUnshippedLocales(
  { locales, targets }: Catalog,
  { shippedLocales }: Runtime,
): Set<string> {
  const listed = new Set(shippedLocales?.map(languageOf));
  const present = new Set(locales.map(({ code }) => languageOf(code)));
  // A listed locale without files may be another name for one that has them.
  if (listed.size === 0 || [...listed].some((language) => !present.has(language))) return new Set();
  return new Set(targets.map(({ code }) => code).filter((code) => !listed.has(languageOf(code))));
}

/** No user sees a locale that the app never loads. */
export function settleUnshipped(problem: Problem, unshipped: ReadonlySet<string>): Problem {
  if (problem.severity === 'info' || !unshipped.has(problem.locale ?? '')) return problem;
  return { ...problem, severity: 'info', message: `${problem.message} The app does not ship this locale.` };
}

export function explainUnshipped(unshipped: ReadonlySet<string>): Note[] {
  if (unshipped.size === 0) return [];
  const message = `The findings of ${listOf([...unshipped])} are infos, because the library's list of locales leaves them out.`;
  return [{ level: 'notice', message }];
}
