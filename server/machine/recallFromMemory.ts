import {
  type Item,
  type ProblemFinder,
  pseudoEngine,
  translateItems,
  type TranslateOptions,
} from '@localens/engine/translate';
import type { Database } from '#db/client.ts';
import { type ExactSearch, findExactMatches } from '../memory/findExactMatches.ts';

/** Pseudo text is lengthened by repeating letters, as far as its key's limit lets it. */
function withoutRepeats(text: string): string {
  return text.replaceAll(/(.)\1+/gu, '$1');
}

/** For each item, the memory's best text that suits it. Pseudo text gets there when a team pushes its test files. */
export async function recallFromMemory(
  db: Database,
  search: ExactSearch,
  items: readonly Item[],
  { rules, findProblems }: { rules: Omit<TranslateOptions, 'engine'>; findProblems: ProblemFinder },
): Promise<Map<Item, string>> {
  const matches = await findExactMatches(db, search, items);
  const known = items.flatMap((item, index) =>
    matches[index]?.length ? [{ item, texts: matches[index] }] : [],
  );
  const disguises = await translateItems(
    known.map(({ item }) => ({ ...item, context: undefined })),
    { ...rules, glossary: undefined, engine: pseudoEngine },
  );
  const recalled = new Map<Item, string>();
  for (const [index, { item, texts }] of known.entries()) {
    const disguise = disguises[index];
    const pseudo = disguise && 'text' in disguise ? withoutRepeats(disguise.text) : undefined;
    const best = texts.find(
      (text) => withoutRepeats(text) !== pseudo && findProblems(item, text).length === 0,
    );
    if (best !== undefined) recalled.set(item, best);
  }
  return recalled;
}
