import { createNameFinder } from './createNameFinder.ts';
import { createTermFinder } from './createTermFinder.ts';
import type { GlossaryTerm, TermFinder } from './types.ts';

/** Made once, and shared by any number of checkers. */
export interface CompiledGlossary {
  /** In a source text. */
  findTerms: TermFinder<GlossaryTerm>;
  /** The do-not-translate terms in a text, exactly as it writes them. */
  findNames: TermFinder<GlossaryTerm>;
}

export function compileGlossary(terms: readonly GlossaryTerm[], sourceLocale: string): CompiledGlossary {
  return {
    findTerms: createTermFinder(terms, sourceLocale),
    findNames: createNameFinder(terms, sourceLocale),
  };
}
