import { ChartLine } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Change } from '#components/health/Change.tsx';
import { scoreDomain } from '#components/health/percent.ts';
import { Ring } from '#components/health/Ring.tsx';
import { LazyTrendChart } from '#components/overview/LazyTrendChart.tsx';
import type { Timeline } from '#components/overview/types.ts';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { GRADE_TONES, SCORE_FORMAT } from './grades.ts';
import type { Figures, QualityPoint } from './types.ts';

/** The mean of a large project moves within this range. */
const TOP_POINT: [number, number] = [99, 100];

interface QualityScoreProps {
  figures: Figures;
  timeline: Timeline<QualityPoint>;
}

export function QualityScore({ figures, timeline }: QualityScoreProps): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const { score, grade, translated } = figures;
  const { points } = timeline;
  const scores = points.flatMap((point) => point.score ?? []);
  const name = t('quality.score');

  return (
    <Card className="col-span-2 grid grid-cols-1 gap-4 p-4 sm:p-5 lg:col-span-3 lg:row-span-2">
      {score === null || grade === null ? (
        <EmptyState icon={ChartLine} title={t('quality.noPart')} description={t('quality.noPartHint')} />
      ) : (
        <>
          <div className="flex items-center gap-4">
            <Ring percent={score} tone={GRADE_TONES[grade]} size="large">
              <span aria-hidden>{grade}</span>
              <span className="sr-only">{t('quality.grade', { grade })}</span>
            </Ring>
            <div className="min-w-0">
              <h2 className="text-sm font-medium text-muted">{name}</h2>
              <p className="flex flex-wrap items-center gap-x-2">
                <span className="text-2xl font-semibold tracking-tight tabular-nums">
                  {format.number(score, SCORE_FORMAT)}
                </span>
                <Change
                  from={points[0]?.score ?? score}
                  to={score}
                  better="higher"
                  numberFormat={SCORE_FORMAT}
                />
              </p>
              <p className="text-sm text-muted">{t('quality.meanOf', { count: translated })}</p>
            </div>
          </div>
          <div className="h-56">
            {points.length > 0 && (
              <LazyTrendChart
                withAxes
                label={t('overview.overTime', { name })}
                timeline={timeline}
                series={[
                  { name, tone: 'accent', numberFormat: SCORE_FORMAT, valueOf: (point) => point.score },
                ]}
                range={scores.every((it) => it > TOP_POINT[0]) ? TOP_POINT : scoreDomain(scores)}
              />
            )}
          </div>
          {points.length === 1 && (
            <p className="-mt-2 text-center text-xs text-muted">{t('quality.firstDay')}</p>
          )}
        </>
      )}
    </Card>
  );
}
