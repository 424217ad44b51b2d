export interface TermTranslation {
  /** Null while the term has only prohibited ones. */
  approved: string | null;
  prohibited: string[];
}

export interface GlossaryTerm {
  /** In the source language. */
  term: string;
  definition: string;
  doNotTranslate: boolean;
  caseSensitive: boolean;
  /** By locale or language. `pt-BR` falls back to `pt`. */
  translations: Record<string, TermTranslation>;
}

export interface TermMatch<Term> {
  term: Term;
  /** In UTF-16 units of the text that was searched. */
  start: number;
  end: number;
}

/** Finds terms in plain text, in order. Where two overlap, the longer one wins. */
export type TermFinder<Term> = (text: string) => TermMatch<Term>[];
