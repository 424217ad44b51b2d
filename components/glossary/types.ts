import type { TermTranslation } from '@localens/engine/glossary';
import type { Outputs } from '#components/api/trpc.ts';

export type Term = Outputs['glossary']['get'];
export type TermStatus = Term['status'];
/** Enough of a term to decide on it. */
export type TermHandle = Outputs['glossary']['matching'][number];
/** The fields to change, and of the translations the languages. */
export type TermChange = Partial<Pick<Term, 'term' | 'definition' | 'doNotTranslate' | 'caseSensitive'>> & {
  translations?: Record<string, TermTranslation>;
};
