import { type Category, RULE_CATEGORIES, type Severity } from '@localens/engine/report';
import type { Report } from '#components/reports/types.ts';

export interface RuleTally {
  rule: string;
  category: Category;
  count: number;
  /** The worst among its findings, where that is known. */
  severity?: Severity;
}

function worstSeverity({ errors, warnings }: Report['rules'][number]): Severity {
  if (errors > 0) return 'error';
  return warnings > 0 ? 'warning' : 'info';
}

/** A report's rules, worst first, then those of its categories that found nothing. */
export function tallyRules(report: Pick<Report, 'rules' | 'source' | 'categories'>): RuleTally[] {
  const found = report.rules
    .toSorted((a, b) => b.errors - a.errors || b.warnings - a.warnings || b.infos - a.infos)
    .map((counts) => ({
      rule: counts.rule,
      category: counts.category,
      count: counts.errors + counts.warnings + counts.infos,
      severity: worstSeverity(counts),
    }));
  // Another tool never ran our rules, so their silence would mean nothing.
  if (report.source !== 'localens') return found;

  const silent = Object.entries(RULE_CATEGORIES)
    .filter(
      ([rule, category]) =>
        report.categories[category] !== null && !found.some((tally) => tally.rule === rule),
    )
    .map(([rule, category]) => ({ rule, category, count: 0 }));
  return [...found, ...silent];
}
