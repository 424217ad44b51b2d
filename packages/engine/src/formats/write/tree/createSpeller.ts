import type { KeyPath } from '../../Format.ts';

export function idOf(path: KeyPath): string {
  return JSON.stringify(path);
}

const DOTTED_NAME = /^[^\s.]+(?:\.[^\s.]+)+$/;

interface Spellings {
  /** The file's entries. */
  present: readonly KeyPath[];
  /** Those of the model and of the edits. A key that they spell in two ways is two keys. */
  wanted: readonly KeyPath[];
  /** For new entries. */
  keepsPaths: boolean;
}

/** Gives the path under which a file has a key, or would have it: flat or nested, as its other keys are. */
export function createSpeller({ present, wanted, keepsPaths }: Spellings): (path: KeyPath) => KeyPath {
  if (present.length === 0) return (path) => path;
  const ids = new Set(present.map(idOf));
  const wantedIds = new Set(wanted.map(idOf));
  const respelled = new Map(present.filter((it) => !wantedIds.has(idOf(it))).map((it) => [it.join('.'), it]));
  const groups = new Set<string>();
  const flatPrefixes = new Set<string>();
  let dotted = 0;
  for (const path of present) {
    for (let depth = 1; depth < path.length; depth++) groups.add(idOf(path.slice(0, depth)));
    const name = path.at(-1) ?? '';
    if (!DOTTED_NAME.test(name)) continue;
    dotted++;
    flatPrefixes.add(idOf([...path.slice(0, -1), name.slice(0, name.indexOf('.'))]));
  }
  const isFlat = groups.size === 0 && dotted * 2 > present.length;

  function asTheFileDoes(path: KeyPath): KeyPath {
    for (let depth = 1; depth < path.length; depth++) {
      const prefix = idOf(path.slice(0, depth));
      if (groups.has(prefix)) continue;
      const goesFlat = isFlat || flatPrefixes.has(prefix);
      return goesFlat ? [...path.slice(0, depth - 1), path.slice(depth - 1).join('.')] : path;
    }
    const [name = ''] = path;
    if (path.length > 1 || dotted > 0 || !DOTTED_NAME.test(name)) return path;
    const nested = name.split('.');
    const isBlocked =
      groups.has(idOf(nested)) || nested.some((_, end) => ids.has(idOf(nested.slice(0, end + 1))));
    return groups.has(idOf(nested.slice(0, 1))) && !isBlocked ? nested : path;
  }

  return (path) => {
    if (ids.has(idOf(path))) return path;
    const spelled = respelled.get(path.join('.')) ?? (keepsPaths ? path : asTheFileDoes(path));
    return wantedIds.has(idOf(spelled)) ? path : spelled;
  };
}
