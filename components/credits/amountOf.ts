import type { Measure, Sums } from './types.ts';

export function amountOf({ credits, inputTokens, outputTokens }: Sums, measure: Measure): number {
  return measure === 'credits' ? credits : inputTokens + outputTokens;
}
