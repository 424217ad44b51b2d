import { gradeOf, GRADES } from '@localens/engine/qa';
import { z } from 'zod';
import type { Counter, Counts } from '../store/counts.ts';

const share = z.number().nullable();

export const qualityFigures = z.object({
  translated: z.int(),
  score: z.number().nullable().describe("The mean of the translations' scores. Null without a translation."),
  grade: z.enum(GRADES).nullable(),
  cleanShare: share.describe('Of the translations, those without a finding, from 0 to 1.'),
  editedShare: share.describe(
    'Of the delivered translations, those that were changed afterwards, from 0 to 1.',
  ),
  errors: z.int(),
  warnings: z.int(),
  infos: z.int(),
});
export type QualityFigures = z.infer<typeof qualityFigures>;

export const FIGURE_COUNTERS = [
  'translated',
  'score',
  'clean',
  'delivered',
  'edited',
  'error',
  'warning',
  'info',
] as const satisfies Counter[];

/** Rounded down, so that only what is flawless shows 100. */
function ratio(part: number, whole: number, precision: number): number | null {
  return whole === 0 ? null : Math.floor((part * precision) / whole) / precision;
}

/** With `credit`, of one author's work. */
export function figuresOf(counts: Counts, credit?: string): QualityFigures {
  const count = (name: (typeof FIGURE_COUNTERS)[number]): number =>
    counts[credit === undefined ? name : `by:${credit}:${name}`] ?? 0;
  const translated = count('translated');
  const score = ratio(count('score'), translated, 100);
  return {
    translated,
    score,
    grade: score === null ? null : gradeOf(score),
    cleanShare: ratio(count('clean'), translated, 10_000),
    editedShare: ratio(count('edited'), count('delivered'), 10_000),
    errors: count('error'),
    warnings: count('warning'),
    infos: count('info'),
  };
}
