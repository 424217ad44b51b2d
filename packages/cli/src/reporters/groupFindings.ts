import { CATEGORIES, type Finding, SEVERITIES, type Severity, type Summary } from '@localens/engine/report';
import { groupBy } from '../groupBy.ts';

export interface FindingList {
  findings: readonly Finding[];
  summary: Pick<Summary, 'sourceLocale' | 'locales'>;
}

/** One key across its locales, or a single finding that is not about a key. */
export type Subject = [Finding, ...Finding[]];

export interface RuleGroup {
  rule: Finding['rule'];
  severity: Severity;
  count: number;
  /** Faults of the source locale come first, since all others fall back on it; then the most widespread. */
  subjects: Subject[];
}

/** Groups by severity and rule, worst first. */
export function groupFindings({ findings, summary }: FindingList): RuleGroup[] {
  const reach = (subject: Subject): number =>
    subject.length + (subject.some(({ locale }) => locale === summary.sourceLocale) ? summary.locales : 0);

  return groupBy(findings, ({ severity, rule }) => `${severity} ${rule}`)
    .toSorted((a, b) => rank(a[0]) - rank(b[0]) || b.length - a.length)
    .map((members) => ({
      rule: members[0].rule,
      severity: members[0].severity,
      count: members.length,
      subjects: groupBy(members, subjectOf).toSorted((a, b) => reach(b) - reach(a)),
    }));
}

export function localesOf(subject: Subject): string[] {
  return [...new Set(subject.flatMap(({ locale }) => locale ?? []))];
}

// A file that cannot be read hides its other faults, so it is the first thing to fix.
function rank({ severity, rule, category }: Finding): number {
  const urgency = rule === 'file-syntax' ? 0 : 1 + CATEGORIES.indexOf(category);
  return SEVERITIES.indexOf(severity) * (CATEGORIES.length + 1) + urgency;
}

function subjectOf(finding: Finding): unknown {
  return finding.text === undefined && finding.key !== undefined
    ? `${finding.package} ${finding.key}`
    : finding;
}
