import type { TermDocument } from './types.ts';

const TITLE_SEPARATOR = /\s+[|·•–—»-]\s+|:\s+/;
const LONGEST_NAME = 40;
const LONGEST_TITLE = 300;
const DESCRIPTION = { shortest: 30, longest: 400 };

/** The part that most pages' titles share, as "Acme" in "Pricing | Acme". */
function nameIn(documents: readonly TermDocument[]): string | undefined {
  const titles = documents.flatMap(({ blocks }) => blocks.find(({ role }) => role === 'title')?.text ?? []);
  const counts = new Map<string, number>();
  for (const title of titles)
    for (const part of new Set(title.slice(0, LONGEST_TITLE).trim().split(TITLE_SEPARATOR)))
      if (part && part.length <= LONGEST_NAME) counts.set(part, (counts.get(part) ?? 0) + 1);
  const [best] = [...counts].toSorted((one, other) => other[1] - one[1]);
  if (best && best[1] > titles.length / 2) return best[0];
  // Without such a part, the start page's title is the best there is.
  const [first] = titles[0]?.slice(0, LONGEST_TITLE).trim().split(TITLE_SEPARATOR) ?? [];
  return first && first.length <= LONGEST_NAME && !/^(?:home|index|welcome)\b/i.test(first)
    ? first
    : undefined;
}

/** A site's name, and how its start page describes it. */
export function describeProduct(documents: readonly TermDocument[]): {
  name: string | undefined;
  description: string | undefined;
} {
  const description = documents[0]?.blocks.find(
    ({ role, text }) =>
      role === 'metadata' && text.length >= DESCRIPTION.shortest && text.length <= DESCRIPTION.longest,
  );
  return { name: nameIn(documents), description: description?.text.trim() };
}
