import type { CatalogKey } from '../../../catalog/Catalog.ts';
import type { FileFacts } from '../../../scanners/facts.ts';

export interface Spot {
  module: FileFacts | undefined;
  offset: number;
}

const NAME = /[\p{L}\d$_-]+(?:\.[\p{L}\d$_-]+)+/gu;
/** A file that names this share of all keys, and at least this many, only lists them. */
const TABLE = { share: 0.5, keys: 50 };

/** Where code spells a dotted key, as a string or as `T.CART.TITLE`. It serves keys that reach their call through data. */
export function findMentions(
  texts: ReadonlyMap<FileFacts, string>,
  keys: readonly CatalogKey[],
): Map<CatalogKey, Spot[]> {
  const byPath = new Map<string, CatalogKey | undefined>();
  // A path that several namespaces have could mean any of them.
  for (const key of keys) byPath.set(key.path, byPath.has(key.path) ? undefined : key);

  const mentions = new Map<CatalogKey, Spot[]>();
  for (const [module, text] of texts) {
    const found = Array.from(text.matchAll(NAME)).flatMap(({ 0: name, index }) => {
      const isQuoted =
        /['"`:]/.test(text.charAt(index - 1)) && /['"`]/.test(text.charAt(index + name.length));
      const path = isQuoted ? name : /^(?:this\.)?[A-Z]\w*\.(.+\..+|[A-Z\d_]+)$/.exec(name)?.[1];
      const key = byPath.get(path ?? '');
      return key ? { key, offset: index } : [];
    });
    if (found.length >= Math.max(TABLE.keys, keys.length * TABLE.share)) continue;
    for (const { key, offset } of found)
      mentions.set(key, [...(mentions.get(key) ?? []), { module, offset }]);
  }
  return mentions;
}
