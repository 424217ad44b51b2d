import type { ComparedKey } from '@localens/engine/strings/read';

const NO_GROUP = 'default';

export interface GroupedKey {
  /** The namespace, or the first segment. */
  top: string;
  /** The second level of the tree. It is the first again where there is no other. */
  branch: string;
  /** Both levels, as the key's name starts. */
  group: string;
  /** The rest of its name. */
  leaf: string;
}

/** `pages.apps.meta.title` is `meta.title` in `pages.apps`. A sentence that serves as a key has no segments. */
export function groupOf({ key, namespace }: ComparedKey): GroupedKey {
  const path = namespace ? key.slice(namespace.length + 1) : key;
  const segments = [...(namespace ? [namespace] : []), ...(/\s/.test(path) ? [path] : path.split('.'))];
  const [top = '', branch = ''] = segments;
  if (segments.length === 1) return { top: NO_GROUP, branch: NO_GROUP, group: NO_GROUP, leaf: key };
  if (segments.length === 2) return { top, branch: top, group: top, leaf: branch };
  return { top, branch, group: [top, branch].join(namespace ? ':' : '.'), leaf: segments.slice(2).join('.') };
}

/** In the order of first appearance. */
export function groupKeys<Key extends ComparedKey>(
  keys: readonly Key[],
  level: keyof GroupedKey,
): Map<string, Key[]> {
  const groups = new Map<string, Key[]>();
  for (const key of keys) {
    const name = groupOf(key)[level];
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(key);
  }
  return groups;
}
