import type { TermFinder, TermMatch } from '../../../glossary/types.ts';
import { findCode, type Phrase } from '../../wording/Phrase.ts';

/** Leaves out what is only a part of an address or a piece of code. "Node.js" looks like one, and is all of it. */
export function findInProse<Term extends { term: string }>(
  { text, prose }: Phrase,
  find: TermFinder<Term>,
): TermMatch<Term>[] {
  const matches = find(text);
  if (matches.length === 0 || text === prose) return matches;
  const code = findCode(text);
  return matches.filter(({ term, start, end }) =>
    code.every(
      (it) => it.end <= start || it.start >= end || (it.start >= start && findCode(term.term).length > 0),
    ),
  );
}
