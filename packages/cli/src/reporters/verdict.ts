import type { DoctorReport } from '@localens/engine/report';
import { counted } from '../terminal/wording.ts';

/** Why the check passed or failed. A high score fails too when there are errors, which needs saying. */
export function explainVerdict({ score, summary }: DoctorReport): string {
  if (score.passed) return `no errors, and the score meets the threshold of ${score.threshold}`;
  const reasons = [
    summary.errors > 0 && `${counted(summary.errors, 'error')} to fix`,
    score.total < score.threshold && `the score is below the threshold of ${score.threshold}`,
  ];
  return reasons.filter(Boolean).join(', and ');
}

export function describeScope({ library, summary }: DoctorReport): string {
  return [
    library,
    counted(summary.keys, 'key'),
    `${counted(summary.locales, 'locale')} (source ${summary.sourceLocale})`,
    summary.files > 0 && counted(summary.files, 'source file'),
  ]
    .filter(Boolean)
    .join(' · ');
}
