export const ONE_DECIMAL = { maximumFractionDigits: 1 } as const;
export const PERCENT = { ...ONE_DECIMAL, style: 'percent' } as const;

/** One decimal, rounded down, so that 100 always means that nothing is wrong. */
export function roundDown(percent: number): number {
  // The small addend undoes binary error: 57.3 * 10 may fall just short of 573.
  return Math.floor(percent * 10 + 1e-9) / 10;
}

/** A span of the 0 to 100 scale that shows movement among high scores without magnifying noise. */
export function scoreDomain(scores: number[]): [number, number] {
  const lowest = Math.min(100, ...scores);
  const span = [4, 8, 12, 20, 40, 60, 80].find((candidate) => 100 - candidate < lowest) ?? 100;
  return [100 - span, 100];
}
