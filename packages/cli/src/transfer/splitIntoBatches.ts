import { identityOf, type LocalKey, MAX_PUSH_BYTES, MAX_TEXTS_PER_PUSH } from '@localens/engine/strings';

const TEXTS_PER_BATCH = MAX_TEXTS_PER_PUSH / 2;
/** A character takes up to three bytes. */
const CHARACTERS_PER_BATCH = MAX_PUSH_BYTES / 4;

/** At least one batch. The forms of a plural stay together, as some borrow the source text of another. */
export function splitIntoBatches(keys: readonly LocalKey[]): LocalKey[][] {
  const families = new Map<string, LocalKey[]>();
  for (const key of keys) {
    const family = familyOf(key);
    families.set(family, [...(families.get(family) ?? []), key]);
  }

  let batch = { keys: [] as LocalKey[], texts: 0, characters: 0 };
  const batches = [batch];
  for (const family of families.values()) {
    const texts = family.reduce((sum, key) => sum + Math.max(Object.keys(key.texts).length, 1), 0);
    const characters = JSON.stringify(family).length;
    const isFull =
      batch.texts + texts > TEXTS_PER_BATCH || batch.characters + characters > CHARACTERS_PER_BATCH;
    if (isFull && batch.keys.length > 0) batches.push((batch = { keys: [], texts: 0, characters: 0 }));
    batch.keys.push(...family);
    batch.texts += texts;
    batch.characters += characters;
  }
  return batches.map((it) => it.keys);
}

/** The same for `item`, `item_one` and `item_ordinal_few`. */
function familyOf({ namespace, path, plural }: LocalKey): string {
  if (!plural) return identityOf({ namespace, path });
  const base = (path.at(-1) ?? '').slice(0, -plural.category.length).replace(/(?:[\W_]+ordinal)?[\W_]+$/, '');
  return identityOf({ namespace, path: [...path.slice(0, -1), base] });
}
