import type { Category } from '@localens/engine/report';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ReportSummary } from '#components/reports/types.ts';
import { CategoryIcon } from './CategoryIcon.tsx';
import { Metric } from './Metric.tsx';
import { SeverityIcon } from './SeverityIcon.tsx';

export const COUNT_FIELDS = { error: 'errors', warning: 'warnings' } as const;

export interface ReportWithBaseline {
  report: ReportSummary;
  /** What changes are measured against. */
  baseline: ReportSummary | null;
}

export function CategoryMetric({
  category,
  report,
  baseline,
}: ReportWithBaseline & { category: Category }): ReactNode {
  const t = useTranslations();
  return (
    <Metric
      icon={<CategoryIcon category={category} />}
      label={t(`categories.${category}.name`)}
      value={report.categories[category]}
      previous={baseline?.categories[category]}
      better="higher"
    />
  );
}

export type Counted = Pick<ReportSummary, 'errors' | 'warnings'>;

interface CountMetricProps {
  severity: keyof typeof COUNT_FIELDS;
  report: Counted;
  baseline: Counted | null;
}

export function CountMetric({ severity, report, baseline }: CountMetricProps): ReactNode {
  const t = useTranslations();
  const field = COUNT_FIELDS[severity];
  return (
    <Metric
      icon={<SeverityIcon severity={severity} />}
      label={t(`severities.${severity}.plural`)}
      value={report[field]}
      previous={baseline?.[field]}
      better="lower"
    />
  );
}
