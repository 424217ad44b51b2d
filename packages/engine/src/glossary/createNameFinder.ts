import { createTermFinder } from './createTermFinder.ts';
import type { GlossaryTerm, TermFinder } from './types.ts';

/** Finds do-not-translate terms for masking. A span holds the name alone, so that an ending can be translated. */
export function createNameFinder<Term extends GlossaryTerm>(
  terms: readonly Term[],
  locale: string,
): TermFinder<Term> {
  const find = createTermFinder(
    terms.filter(({ doNotTranslate }) => doNotTranslate),
    locale,
  );
  return (text) =>
    find(text).map((match) => {
      const { term } = match.term;
      const end = match.start + term.length;
      const hasEnding = end < match.end && text.slice(match.start, end).toLowerCase() === term.toLowerCase();
      return hasEnding ? { ...match, end } : match;
    });
}
