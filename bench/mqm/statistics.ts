// Each figure is NaN where it is undefined, as a correlation is with a constant.

export type Pair = readonly [number, number];

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function pearson(pairs: readonly Pair[]): number {
  const [meanX, meanY] = [mean(pairs.map(([x]) => x)), mean(pairs.map(([, y]) => y))];
  const covariance = mean(pairs.map(([x, y]) => (x - meanX) * (y - meanY)));
  const varianceX = mean(pairs.map(([x]) => (x - meanX) ** 2));
  const varianceY = mean(pairs.map(([, y]) => (y - meanY) ** 2));
  return covariance / Math.sqrt(varianceX * varianceY);
}

/** Of all twos: how many each side orders, and how many they order alike and contrarily. */
function compareOrders(pairs: readonly Pair[]): Record<'byX' | 'byY' | 'alike' | 'contrary', number> {
  const counts = { byX: 0, byY: 0, alike: 0, contrary: 0 };
  for (const [index, [x, y]] of pairs.entries()) {
    for (const [otherX, otherY] of pairs.slice(0, index)) {
      if (x !== otherX) counts.byX += 1;
      if (y !== otherY) counts.byY += 1;
      const product = (x - otherX) * (y - otherY);
      if (product > 0) counts.alike += 1;
      if (product < 0) counts.contrary += 1;
    }
  }
  return counts;
}

/** Kendall's tau-b, which allows for ties. */
export function kendall(pairs: readonly Pair[]): number {
  const { byX, byY, alike, contrary } = compareOrders(pairs);
  return (alike - contrary) / Math.sqrt(byX * byY);
}

/** Of the twos that the second side orders, the share that the first orders alike. */
export function pairwiseAccuracy(pairs: readonly Pair[]): number {
  const { byY, alike } = compareOrders(pairs);
  return alike / byY;
}

export interface Retrieval {
  precision: number;
  recall: number;
}

export function retrieval(cases: readonly { found: boolean; wanted: boolean }[]): Retrieval {
  const hits = cases.filter(({ found, wanted }) => found && wanted).length;
  return {
    precision: hits / cases.filter(({ found }) => found).length,
    recall: hits / cases.filter(({ wanted }) => wanted).length,
  };
}
