import type { GlossaryTerm } from '../types.ts';
import type { GlossaryProblem } from './GlossaryProblem.ts';

export interface GlossaryLanguages {
  sourceLocale: string;
  /** The project's. When reading, others are left out, unless this is empty. */
  locales: readonly string[];
}

/** What a file says, before it is validated. Its locales are spelled as the file spells them. */
export interface Draft {
  entries: { term: GlossaryTerm; line: number }[];
  problems: GlossaryProblem[];
}
