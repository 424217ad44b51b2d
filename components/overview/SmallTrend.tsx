import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '#components/ui/Card.tsx';
import { LazyTrendChart } from './LazyTrendChart.tsx';
import type { Series, Timeline } from './types.ts';

interface SmallTrendProps<Point> {
  timeline: Timeline<Point>;
  series: Series<Point>;
  range: [low: number, high: number];
  className?: string;
  /** The present value. */
  children: ReactNode;
}

export function SmallTrend<Point>({
  timeline,
  series,
  range,
  className,
  children,
}: SmallTrendProps<Point>): ReactNode {
  const t = useTranslations('overview');
  return (
    <Card className={clsx('flex flex-col p-4 pb-3 sm:px-5', className)}>
      {children}
      <div className="relative -mx-1.5 min-h-14 flex-1">
        <div className="absolute inset-0">
          {timeline.points.some((point) => series.valueOf(point) !== null) && (
            <LazyTrendChart
              label={t('overTime', { name: series.name })}
              timeline={timeline}
              series={[series]}
              range={range}
            />
          )}
        </div>
      </div>
    </Card>
  );
}
