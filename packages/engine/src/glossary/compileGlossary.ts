import { Rendering } from './checking/Rendering.ts';
import { createNameFinder } from './createNameFinder.ts';
import { createTermFinder } from './createTermFinder.ts';
import type { GlossaryTerm, TermFinder } from './types.ts';

/** Made once, and shared by any number of checkers. */
export interface CompiledGlossary {
  /** In a source text. */
  findTerms: TermFinder<GlossaryTerm>;
  /** The do-not-translate terms in a text, exactly as it writes them. */
  findNames: TermFinder<GlossaryTerm>;
  renderingOf(term: GlossaryTerm, locale: string): Rendering;
}

export function compileGlossary(terms: readonly GlossaryTerm[], sourceLocale: string): CompiledGlossary {
  // Only the terms that turn up in a text are prepared for its language.
  const byLocale = new Map<string, Map<GlossaryTerm, Rendering>>();
  return {
    findTerms: createTermFinder(terms, sourceLocale),
    findNames: createNameFinder(terms, sourceLocale),
    renderingOf(term, locale) {
      const renderings = byLocale.get(locale) ?? new Map<GlossaryTerm, Rendering>();
      const known = renderings.get(term);
      if (known) return known;
      const rendering = new Rendering(term, locale);
      byLocale.set(locale, renderings.set(term, rendering));
      return rendering;
    },
  };
}
