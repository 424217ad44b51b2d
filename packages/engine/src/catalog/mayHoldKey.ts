import type { Locale } from './Catalog.ts';

/** Whether a key may be among those that a locale module gets only by running, as from `...loadMore()`. */
export function mayHoldKey(
  { files }: Locale,
  { namespace, path }: { namespace: string; path: string },
): boolean {
  const groups = files.get(namespace)?.parsed.openGroups;
  return groups?.some((group) => group.length === 0 || path.startsWith(`${group.join('.')}.`)) ?? false;
}
