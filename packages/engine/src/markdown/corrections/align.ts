import { diffArrays } from 'diff';

/** How many of each side belong together. */
type Shape = readonly [number, number];

const MAX_CELLS = 250_000;

/** Cuts two sequences into matching groups of the given shapes, for the highest sum of scores. */
export function align<A, B>(
  a: readonly A[],
  b: readonly B[],
  { shapes, score }: { shapes: readonly Shape[]; score: (a: A[], b: B[]) => number },
): [A[], B[]][] {
  const width = b.length + 1;
  if (a.length * width > MAX_CELLS)
    return [
      [[...a], []],
      [[], [...b]],
    ];
  const best: { total: number; shape: Shape }[] = [{ total: 0, shape: [0, 0] }];
  const allShapes: Shape[] = [...shapes, [0, 1], [1, 0]];
  for (let cell = 1; cell < (a.length + 1) * width; cell++) {
    const [i, j] = [Math.floor(cell / width), cell % width];
    for (const shape of allShapes) {
      const [m, n] = shape;
      if (m > i || n > j) continue;
      const gain = m > 0 && n > 0 ? score(a.slice(i - m, i), b.slice(j - n, j)) : 0;
      const total = (best[cell - m * width - n]?.total ?? 0) + gain;
      if (total > (best[cell]?.total ?? -Infinity)) best[cell] = { total, shape };
    }
  }
  const groups: [A[], B[]][] = [];
  for (let [i, j] = [a.length, b.length]; i + j > 0;) {
    const [m, n] = best[i * width + j]?.shape ?? [i, j];
    groups.push([a.slice(i - m, i), b.slice(j - n, j)]);
    [i, j] = [i - m, j - n];
  }
  return groups.toReversed();
}

interface Version {
  kind: string;
  digest: string;
}

/** Pairs the parts of two versions of a file: the unchanged, and between them the most alike of one kind. */
export function pairVersions<A extends Version, B extends Version>(
  before: readonly A[],
  after: readonly B[],
  likeness: (a: A, b: B) => number,
): [A | undefined, B | undefined][] {
  const pairs: [A | undefined, B | undefined][] = [];
  let [i, j] = [0, 0];
  let [removed, added]: [A[], B[]] = [[], []];
  const score = ([a]: A[], [b]: B[]) => (a && b && a.kind === b.kind ? 0.1 + likeness(a, b) : -1);
  function pairChanged(): void {
    for (const [a, b] of align(removed, added, { shapes: [[1, 1]], score }))
      for (let at = 0; at < Math.max(a.length, b.length); at++) pairs.push([a[at], b[at]]);
    [removed, added] = [[], []];
  }
  for (const change of diffArrays(
    before.map(({ digest }) => digest),
    after.map(({ digest }) => digest),
  )) {
    if (change.removed) removed = before.slice(i, (i += change.count));
    else if (change.added) added = after.slice(j, (j += change.count));
    else {
      pairChanged();
      for (let left = change.count; left > 0; left--) pairs.push([before[i++], after[j++]]);
    }
  }
  pairChanged();
  return pairs;
}

/** From 0 to 1, by the pairs of letters that they share. */
export function likenessOf(a: string, b: string): number {
  const [first, second] = [pairsIn(a), pairsIn(b)];
  const shared = [...first].filter((pair) => second.has(pair)).length;
  return (2 * shared) / (first.size + second.size || 1);
}

function pairsIn(text: string): Set<string> {
  const lower = text.toLowerCase();
  return new Set(Array.from({ length: lower.length - 1 }, (_, at) => lower.slice(at, at + 2)));
}
