import { CATEGORIES } from '@localens/engine/report';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { scoreDomain } from '#components/health/percent.ts';
import { CategoryMetric, COUNT_FIELDS, CountMetric } from '#components/health/reportMetrics.tsx';
import type { Report, ReportSummary } from '#components/reports/types.ts';
import { Card } from '#components/ui/Card.tsx';
import { ScoreTrend } from './ScoreTrend.tsx';
import { type Series, TrendChart } from './TrendChart.tsx';

const COUNTS = [
  { severity: 'error', tone: 'bad' },
  { severity: 'warning', tone: 'warn' },
] as const;

export function Trends({ latest, history }: { latest: Report; history: ReportSummary[] }): ReactNode {
  const t = useTranslations();
  const current = { report: latest, baseline: latest.previous };
  // Two tools count differently, so only the score chart shows both.
  const comparable = history.filter(({ source }) => source === latest.source);
  // One axis for all four, so that their heights can be compared.
  const categoryRange = scoreDomain(
    comparable.flatMap(({ categories }) => Object.values(categories)).filter((score) => score !== null),
  );

  return (
    <div className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      <ScoreTrend latest={latest} history={history} />
      {COUNTS.map(({ severity, tone }) => (
        <SmallTrend
          key={severity}
          reports={comparable}
          range={[0, Math.max(1, ...comparable.map((report) => report[COUNT_FIELDS[severity]]))]}
          series={{
            name: t(`severities.${severity}.plural`),
            tone,
            valueOf: (report) => report[COUNT_FIELDS[severity]],
          }}
        >
          <CountMetric severity={severity} {...current} />
        </SmallTrend>
      ))}
      {CATEGORIES.map((category) => (
        <SmallTrend
          key={category}
          reports={comparable}
          range={categoryRange}
          series={{
            name: t(`categories.${category}.name`),
            tone: 'accent',
            valueOf: (report) => report.categories[category],
          }}
        >
          <CategoryMetric category={category} {...current} />
        </SmallTrend>
      ))}
    </div>
  );
}

interface SmallTrendProps {
  reports: ReportSummary[];
  series: Series;
  range: [low: number, high: number];
  children: ReactNode;
}

function SmallTrend({ reports, series, range, children }: SmallTrendProps): ReactNode {
  const t = useTranslations('overview');
  return (
    <Card className="flex flex-col p-4 pb-3 sm:px-5">
      {children}
      <div className="relative -mx-1.5 min-h-14 flex-1">
        <div className="absolute inset-0">
          {reports.some((report) => series.valueOf(report) !== null) && (
            <TrendChart
              label={t('overTime', { name: series.name })}
              reports={reports}
              series={[series]}
              range={range}
            />
          )}
        </div>
      </div>
    </Card>
  );
}
