import { CATEGORIES } from '@localens/engine/report';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { scoreDomain } from '#components/health/percent.ts';
import { CategoryMetric } from '#components/health/reportMetrics.tsx';
import type { Report, ReportSummary } from '#components/reports/types.ts';
import { CountTrends } from './CountTrends.tsx';
import { ScoreTrend } from './ScoreTrend.tsx';
import { SmallTrend } from './SmallTrend.tsx';
import { useReportTimeline } from './useReportTimeline.tsx';

export function Trends({ latest, history }: { latest: Report; history: ReportSummary[] }): ReactNode {
  const t = useTranslations();
  // Two tools count differently, so only the score chart shows both.
  const comparable = history.filter(({ source }) => source === latest.source);
  const timeline = useReportTimeline(comparable);
  // One axis for all four, so that their heights can be compared.
  const categoryRange = scoreDomain(
    comparable.flatMap(({ categories }) => Object.values(categories)).filter((score) => score !== null),
  );

  return (
    <div className="grid grid-cols-2 gap-4 lg:grid-cols-4">
      <ScoreTrend latest={latest} history={history} />
      <CountTrends timeline={timeline} latest={latest} baseline={latest.previous} />
      {CATEGORIES.map((category) => (
        <SmallTrend
          key={category}
          timeline={timeline}
          range={categoryRange}
          series={{
            name: t(`categories.${category}.name`),
            tone: 'accent',
            valueOf: (report) => report.categories[category],
          }}
        >
          <CategoryMetric category={category} report={latest} baseline={latest.previous} />
        </SmallTrend>
      ))}
    </div>
  );
}
