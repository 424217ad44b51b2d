/** The first wins a tie. */
export function mostCommon(items: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].toSorted((a, b) => b[1] - a[1])[0]?.[0];
}

/** The innermost group that holds more than half of some dotted keys, as a prefix. Empty if none does. */
export function majorityGroup(paths: readonly string[], outer = ''): string {
  const groups = paths.filter((path) => path.startsWith(outer)).map((path) => groupBelow(outer, path));
  const group = mostCommon(groups);
  const isMajority = groups.filter((it) => it === group).length * 2 > paths.length;
  return group && isMajority ? majorityGroup(paths, group) : outer;
}

/** The key's group one level below another. Empty for a key that has no such group. */
export function groupBelow(outer: string, path: string): string {
  return path.slice(0, path.indexOf('.', outer.length) + 1);
}
