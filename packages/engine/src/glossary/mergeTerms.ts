import { termIdentity } from './termIdentity.ts';
import type { GlossaryTerm } from './types.ts';

/** One entry per term. A later one wins, and inherits the definition and the languages that it lacks. */
export function mergeTerms(terms: readonly GlossaryTerm[]): GlossaryTerm[] {
  const merged = new Map<string, GlossaryTerm>();
  for (const term of terms) {
    const identity = termIdentity(term.term);
    const earlier = merged.get(identity);
    merged.set(identity, {
      ...term,
      definition: term.definition || (earlier?.definition ?? ''),
      translations: { ...earlier?.translations, ...term.translations },
    });
  }
  return [...merged.values()];
}
