import { createTermFinder, type TermFinder, termIdentity } from '@localens/engine/glossary';

/** Inflection leaves the start of a word alone, so few terms have to be compared. */
const startOf = (text: string): string => termIdentity(text).slice(0, 2);

function matchWhole<Term>(find: TermFinder<Term>, text: string): Term | undefined {
  return find(text).find(({ start, end }) => start === 0 && end === text.length)?.term;
}

/** Finds the entry that is the same term as a text, in any casing or inflection. */
export function createTermLookup<Entry extends { term: string }>(
  entries: readonly Entry[],
  locale: string,
): (text: string) => Entry | undefined {
  const byIdentity = new Map(entries.map((entry) => [termIdentity(entry.term), entry]));
  const byStart = Map.groupBy(entries, ({ term }) => startOf(term));
  const findEntry = createTermFinder(
    entries.map((entry) => ({ term: entry.term, caseSensitive: false, entry })),
    locale,
  );

  /** A finder knows "views" as a form of "view", but not the other way round. */
  function findFormOf(text: string): Entry | undefined {
    const similar = byStart.get(startOf(text));
    if (!similar) return undefined;
    const findText = createTermFinder([{ term: text, caseSensitive: false }], locale);
    return similar.find(({ term }) => matchWhole(findText, term));
  }
  return (text) =>
    byIdentity.get(termIdentity(text)) ?? matchWhole(findEntry, text)?.entry ?? findFormOf(text);
}
