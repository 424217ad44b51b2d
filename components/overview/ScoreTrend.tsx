import { clsx } from 'clsx';
import { ArrowRight, ChartLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { scoreDomain } from '#components/health/percent.ts';
import { Verdict } from '#components/health/Verdict.tsx';
import type { Report, ReportSummary } from '#components/reports/types.ts';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import { FILL_COLORS } from '#components/ui/tone.ts';
import { Link } from '#i18n/navigation.ts';
import { LazyTrendChart } from './LazyTrendChart.tsx';
import type { Series } from './types.ts';
import { useReportTimeline } from './useReportTimeline.tsx';

const SOURCES = [
  { source: 'localens', tone: 'accent', dashed: false },
  { source: 'better-i18n', tone: 'neutral', dashed: true },
] as const;

export function ScoreTrend({ latest, history }: { latest: Report; history: ReportSummary[] }): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  const timeline = useReportTimeline(history);
  const hasOtherTool = history.some(({ source }) => source !== 'localens');
  const series: Series<ReportSummary>[] = SOURCES.filter(({ source }) =>
    history.some((report) => report.source === source),
  ).map(({ source, tone, dashed }) => ({
    name: hasOtherTool ? t(`sources.${source}`) : t('health.score'),
    tone,
    dashed,
    valueOf: (report) => (report.source === source ? report.score : null),
  }));

  return (
    <Card className="col-span-2 grid grid-cols-1 gap-4 p-4 sm:p-5 lg:col-span-3 lg:row-span-2">
      <div className="flex flex-wrap items-center justify-between gap-4">
        <Verdict report={latest} baseline={latest.previous} />
        <Button asChild size="small">
          <Link href={reportPath(ref, latest.id)}>
            {t('overview.openLatest')}
            <ArrowRight />
          </Link>
        </Button>
      </div>
      <div className="h-56">
        {history.length === 0 ? (
          <EmptyState
            icon={ChartLine}
            title={t('overview.quietPeriod')}
            description={t('overview.quietPeriodHint')}
          />
        ) : (
          <LazyTrendChart
            withAxes
            label={t('overview.overTime', { name: t('health.score') })}
            timeline={timeline}
            series={series}
            range={scoreDomain(history.map(({ score }) => score))}
          />
        )}
      </div>
      {history.length === 1 && (
        <p className="-mt-2 text-center text-xs text-muted">
          {t.rich('overview.singleReport', { code: codeTag })}
        </p>
      )}
      {hasOtherTool && (
        <ul aria-label={t('overview.series')} className="-mt-2 flex justify-center gap-5 text-xs text-muted">
          {series.map(({ name, tone, dashed }) => (
            <li key={name} className="flex items-center gap-2">
              <span
                className={clsx('w-4 border-t-2', dashed && 'border-dashed')}
                style={{ borderColor: FILL_COLORS[tone] }}
              />
              {name}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
