import type { QaFinding } from '../types.ts';
import { scoreOf } from '../vocabulary.ts';
import type { Tally } from './QaReport.ts';

/** Adds up the findings on texts. */
export class Scorecard {
  readonly tally: Tally = { texts: 0, clean: 0, errors: 0, warnings: 0, infos: 0 };
  private points = 0;

  static sum(cards: readonly Scorecard[]): Scorecard {
    const sum = new Scorecard();
    for (const { tally, points } of cards) {
      sum.points += points;
      for (const field of ['texts', 'clean', 'errors', 'warnings', 'infos'] as const)
        sum.tally[field] += tally[field];
    }
    return sum;
  }

  add(findings: readonly QaFinding[]): void {
    this.points += scoreOf(findings);
    this.tally.texts++;
    if (findings.length === 0) this.tally.clean++;
    for (const { severity } of findings) this.tally[`${severity}s`]++;
  }

  /** Rounded down, so that only texts without any finding make 100. */
  get score(): number {
    return this.tally.texts === 0 ? 100 : Math.floor((this.points * 10) / this.tally.texts) / 10;
  }
}
