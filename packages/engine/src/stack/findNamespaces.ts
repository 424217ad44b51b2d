import { type Catalog, entryOf } from '../catalog/Catalog.ts';
import type { Stack } from './types.ts';

const MAX_NAMESPACES = 100;
/** Where keys are sentences, what stands before a full stop is no group. */
const GROUP = /^([\w$-]{1,100})\.\S+$/;

export function findNamespaces(catalogs: readonly Catalog[]): Stack['namespaces'] {
  const sizes = new Map<string, number>();
  for (const catalog of catalogs) {
    const keys = catalog.keys.filter((key) => entryOf(key, catalog.source));
    const names = keys.flatMap(({ namespace, path }) =>
      catalog.source.files.size > 1 ? namespace || [] : (GROUP.exec(path)?.[1] ?? []),
    );
    // A few dotted keys among flat ones are no way of grouping.
    if (names.length * 2 < keys.length) continue;
    for (const name of names) sizes.set(name, (sizes.get(name) ?? 0) + 1);
  }
  return Array.from(sizes, ([name, keys]) => ({ name, keys }))
    .toSorted((a, b) => b.keys - a.keys)
    .slice(0, MAX_NAMESPACES);
}
