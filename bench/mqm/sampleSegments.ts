import { createHash } from 'node:crypto';
import type { RatedSegment } from './readRatings.ts';

/**
 * Draws sources, each with all of its translations, so that the systems are ranked on the same text.
 * With one seed, a larger sample holds the smaller.
 */
export function sampleSegments(
  segments: readonly RatedSegment[],
  { limit, seed }: { limit: number; seed: string },
): RatedSegment[] {
  const sources = [...Map.groupBy(segments, ({ id }) => id)]
    .map(([id, translations]) => ({
      lot: createHash('sha256').update(`${seed}\t${id}`).digest(),
      translations,
    }))
    .toSorted((a, b) => a.lot.compare(b.lot));
  const sample: RatedSegment[] = [];
  for (const { translations } of sources) {
    if (sample.length + translations.length > limit)
      return sample.length > 0 ? sample : translations.slice(0, limit);
    sample.push(...translations);
  }
  return sample;
}
