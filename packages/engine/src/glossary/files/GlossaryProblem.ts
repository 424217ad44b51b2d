import type { FileProblemCode } from '../../exchange/vocabulary.ts';
import { MAX_GLOSSARY_BYTES, MAX_GLOSSARY_TERMS } from '../limits.ts';

const MESSAGES = {
  too_large: () => `A glossary file may have up to ${MAX_GLOSSARY_BYTES / 1024 / 1024} MB. Split it.`,
  too_many_terms: () =>
    `A glossary file may have up to ${MAX_GLOSSARY_TERMS.toLocaleString('en')} terms. Split it.`,
  not_a_glossary: () => 'It is neither CSV nor TBX. Export the glossary in one of those formats.',
  no_term_column: (locale) =>
    `No column holds the terms. Add a first row that names one "term" or "${locale}".`,
  no_target_language: (header) =>
    `The language of the column "${header}" is not known. Name it by its code, such as "de".`,
  no_terms: (locale) => `It has no terms in the source language, ${locale}. Check that it is the right file.`,
  guessed_encoding: (encoding) =>
    `It is not in Unicode, and was read as ${encoding}. If letters look wrong, save it as UTF-8.`,
  ignored_column: (header) =>
    `The column "${header}" was left out. If it holds a language, name it by its code.`,
  unknown_language: (locale) => `The project has no language ${locale}, so those translations were left out.`,
  no_source_term: (locale) => `An entry has no term in ${locale}, and was left out. Add the term.`,
  forbidden_term: (term) => `"${term}" is marked as forbidden in the source language, and was left out.`,
  invalid_term: (cause) => `An entry was left out. Correct it: ${cause}`,
  not_yes_or_no: (cell) => `An entry was left out, as "${cell}" is neither yes nor no. Write one of those.`,
  conflict: (term) => `"${term}" has another translation further up, which was kept. Remove one of them.`,
} satisfies Record<string, (detail: string) => string>;

type OwnCode = keyof typeof MESSAGES;

/** If a file gives no terms, its last problem says why. Otherwise each tells what was left out or assumed. */
export interface GlossaryProblem {
  code: OwnCode | FileProblemCode;
  /** In English. It names the cause and the remedy. */
  message: string;
  line: number | undefined;
  /** The term, header or value that it is about. */
  detail: string;
}

export function problemOf(code: OwnCode, about = '', line?: number): GlossaryProblem {
  const detail = about.slice(0, 300).toWellFormed();
  return { code, message: MESSAGES[code](detail), line, detail };
}

/** Nothing of the file can be used. */
export class UnreadableGlossary extends Error {
  override name = 'UnreadableGlossary';
  readonly problem: GlossaryProblem;

  constructor(code: OwnCode, detail?: string, line?: number) {
    const problem = problemOf(code, detail, line);
    super(problem.message);
    this.problem = problem;
  }
}
