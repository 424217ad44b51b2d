import type { DoctorReport, PackageReport } from '@localens/engine/report';
import type { Since } from '../since/Comparison.ts';
import { counted, formatCount } from '../terminal/wording.ts';

export interface Verdict {
  passed: boolean;
  /** Even if it passed, the reason is no all-clear. */
  hasCaveat?: boolean;
  reason: string;
}

/** Why the check passed or failed. A high score fails too when there are errors, which needs saying. */
export function verdictOf({ score, summary }: DoctorReport, since?: Since): Verdict {
  if (since) return { passed: since.passed, reason: explainChange(since, score.threshold) };
  if (score.passed)
    return { passed: true, reason: `no errors, and the score meets the threshold of ${score.threshold}` };
  const reasons = [
    summary.errors > 0 && `${counted(summary.errors, 'error')} to fix`,
    score.total < score.threshold && `the score is below the threshold of ${score.threshold}`,
  ];
  return { passed: false, reason: reasons.filter(Boolean).join(', and ') };
}

function explainChange({ passed, errors, warnings, ref }: Since, threshold: number): string {
  if (errors > 0) return `${counted(errors, 'new error')} since ${ref}`;
  if (passed) return `no new errors${warnings > 0 ? '' : ' or warnings'} since ${ref}`;
  return `${counted(warnings, 'new warning')} since ${ref} would alone take the score below ${threshold}`;
}

/** "2 new, 1,200 old, 3 fixed" */
export function describeChange({ errors, warnings, infos, old, fixed }: Since): string {
  return `${counted(errors + warnings + infos, 'new finding')}, ${formatCount(old)} old, ${formatCount(fixed)} fixed`;
}

export function describeScope(report: Pick<DoctorReport, 'library' | 'summary' | 'packages'>): string {
  const { library, summary, packages } = report;
  return [
    packages && counted(packages.length, 'package'),
    library !== 'unknown' && library,
    summary.locales > 0 ? counted(summary.keys, 'key') : 'no locale files',
    summary.locales > 0 && `${counted(summary.locales, 'locale')} (source ${summary.sourceLocale})`,
    summary.files > 0 && counted(summary.files, 'source file'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** For a list that may be cut short. */
export function worstFirst(packages: readonly PackageReport[]): PackageReport[] {
  return packages.toSorted((a, b) => +a.score.passed - +b.score.passed || a.score.total - b.score.total);
}
