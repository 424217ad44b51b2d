import { type Diagnosis, needsPolish } from '../../server/reviews/reviewer/diagnose.ts';
import { findPassages } from '../../server/reviews/reviewer/passages.ts';
import type { Span } from '../../server/reviews/reviewer/types.ts';
import type { RatedSegment } from './readRatings.ts';
import {
  kendall,
  mean,
  type Pair,
  pairwiseAccuracy,
  pearson,
  type Retrieval,
  retrieval,
} from './statistics.ts';

/** One minor error. Punctuation alone weighs less. */
const NEEDS_POLISH_FROM = 1;

export type Judged = RatedSegment & Diagnosis;

interface Agreement {
  segments: { pearson: number; kendall: number };
  /** The best first, as the raters see it. */
  systems: { name: string; score: number; penalty: number }[];
  ranking: { pearson: number; accuracy: number };
  polish: Retrieval & { share: number };
  /** By character. */
  spans: Retrieval;
}

const covers = (spans: readonly Span[], at: number): boolean =>
  spans.some(({ start, end }) => start <= at && at < end);

function charactersOf({ target, issues, spans }: Judged): { found: boolean; wanted: boolean }[] {
  const passages = findPassages(target, issues);
  return Array.from({ length: target.length }, (_, at) => ({
    found: covers(passages, at),
    wanted: covers(spans, at),
  })).filter(({ found, wanted }) => found || wanted);
}

/** Penalties are negated, so that agreement is positive. */
export function compareWithRaters(judged: readonly Judged[]): Agreement {
  const systems = [...Map.groupBy(judged, ({ system }) => system)]
    .map(([name, own]) => ({
      name,
      score: mean(own.map(({ qualityScore }) => qualityScore)),
      penalty: mean(own.map(({ penalty }) => penalty)),
    }))
    .toSorted((a, b) => a.penalty - b.penalty);
  const bySegment = judged.map(({ qualityScore, penalty }): Pair => [qualityScore, -penalty]);
  const bySystem = systems.map(({ score, penalty }): Pair => [score, -penalty]);
  const polishes = judged.map((it) => ({ found: needsPolish(it), wanted: it.penalty >= NEEDS_POLISH_FROM }));
  return {
    segments: { pearson: pearson(bySegment), kendall: kendall(bySegment) },
    systems,
    ranking: { pearson: pearson(bySystem), accuracy: pairwiseAccuracy(bySystem) },
    polish: { ...retrieval(polishes), share: mean(polishes.map(({ wanted }) => Number(wanted))) },
    spans: retrieval(judged.flatMap(charactersOf)),
  };
}
