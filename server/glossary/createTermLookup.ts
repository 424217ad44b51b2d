import { createTermFinder, termIdentity } from '@localens/engine/glossary';

/** Finds the entry of which a text is a form: the same term in any casing or inflection. */
export function createTermLookup<Entry extends { term: string }>(
  entries: readonly Entry[],
  locale: string,
): (text: string) => Entry | undefined {
  const byIdentity = new Map(entries.map((entry) => [termIdentity(entry.term), entry]));
  const find = createTermFinder(
    entries.map((entry) => ({ term: entry.term, caseSensitive: false, entry })),
    locale,
  );
  return (text) =>
    byIdentity.get(termIdentity(text)) ??
    find(text).find(({ start, end }) => start === 0 && end === text.length)?.term.entry;
}
