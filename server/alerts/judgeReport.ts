import type { AlertCondition } from '#db/schema/index.ts';
import type { Incident, Rule } from './findWatchers.ts';
import type { Verdict } from './settleIncidents.ts';

export const REPORT_CONDITIONS: AlertCondition[] = ['report_failed', 'score_below', 'score_dropped'];

/** Without the noise of binary fractions, so that 90.1 to 85.1 is a drop of 5. */
export function scoreChange(from: number, to: number): number {
  return Math.round((to - from) * 100) / 100;
}

/** A drop lasts while the score stays that far below where it was. A further one of that size is news again. */
export function judgeReport(
  rule: Pick<Rule, 'conditions' | 'threshold' | 'drop'>,
  incident: Pick<Incident, 'droppedFrom' | 'droppedTo'> | undefined,
  { score, passed, previousScore }: { score: number; passed: boolean; previousScore: number | null },
): Verdict {
  const isFarBelow = (earlier: number | null = null): boolean =>
    earlier !== null && -scoreChange(earlier, score) >= rule.drop;
  const isLasting = isFarBelow(incident?.droppedFrom);
  const holds: Partial<Record<AlertCondition, boolean>> = {
    report_failed: !passed,
    score_below: score < rule.threshold,
    score_dropped: isLasting || isFarBelow(previousScore),
  };
  const conditions = rule.conditions.filter((condition) => holds[condition]);
  if (!conditions.includes('score_dropped')) return { conditions, droppedFrom: null, droppedTo: null };
  if (!isLasting) return { conditions, isWorse: true, droppedFrom: previousScore, droppedTo: score };
  return isFarBelow(incident?.droppedTo) ? { conditions, isWorse: true, droppedTo: score } : { conditions };
}
