import type { Score } from '../report/types.ts';
import { CATEGORIES, type Category, CATEGORY_WEIGHTS, RULE_CATEGORIES } from '../report/vocabulary.ts';
import type { Problem } from '../rules/Rule.ts';

export interface Tally {
  checks: number;
  failed: number;
}

/** Each category is its passed checks over all its checks. A skipped one, given as null, shares out its weight. */
export function computeScore(
  tallies: Record<Category, Tally | null>,
  { threshold, errors }: { threshold: number; errors: number },
): Score {
  const categories: Score['categories'] = { coverage: null, quality: null, structure: null, code: null };
  let weighted = 0;
  let weights = 0;
  let hasFailure = false;
  for (const category of CATEGORIES) {
    const tally = tallies[category];
    if (!tally) continue;
    const percentage =
      tally.failed === 0 ? 100 : Math.max(0, 1 - tally.failed / Math.max(1, tally.checks)) * 100;
    categories[category] = Math.min(Math.round(percentage), tally.failed > 0 ? 99 : 100);
    weighted += percentage * CATEGORY_WEIGHTS[category];
    weights += CATEGORY_WEIGHTS[category];
    hasFailure ||= tally.failed > 0;
  }
  const total = Math.min(Math.round(weighted / weights), hasFailure ? 99 : 100);
  return { total, passed: total >= threshold && errors === 0, threshold, categories };
}

/** A check fails once, however many rules object to it. Infos cost nothing. */
export function countFailedChecks(problems: readonly Problem[], category: Category): number {
  const failed = new Map<unknown, number>();
  for (const problem of problems) {
    const { rule, severity, key, locale, weight = 1 } = problem;
    if (severity === 'info' || RULE_CATEGORIES[rule] !== category) continue;
    const check = category === 'structure' ? key : key && `${locale} ${key}`;
    failed.set(check ?? problem, weight);
  }
  return [...failed.values()].reduce((sum, weight) => sum + weight, 0);
}
