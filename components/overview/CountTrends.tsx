import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { COUNT_FIELDS, type Counted, CountMetric } from '#components/health/reportMetrics.tsx';
import { SmallTrend } from './SmallTrend.tsx';
import type { Timeline } from './types.ts';

const COUNTS = [
  { severity: 'error', tone: 'bad' },
  { severity: 'warning', tone: 'warn' },
] as const;

interface CountTrendsProps<Point> {
  timeline: Timeline<Point>;
  latest: Counted;
  baseline: Counted | null;
}

/** A card for the errors, and one for the warnings. */
export function CountTrends<Point extends Counted>({
  timeline,
  latest,
  baseline,
}: CountTrendsProps<Point>): ReactNode {
  const t = useTranslations('severities');
  return COUNTS.map(({ severity, tone }) => {
    const valueOf = (point: Point): number => point[COUNT_FIELDS[severity]];
    return (
      <SmallTrend
        key={severity}
        timeline={timeline}
        range={[0, Math.max(1, ...timeline.points.map(valueOf))]}
        series={{ name: t(`${severity}.plural`), tone, valueOf }}
      >
        <CountMetric severity={severity} report={latest} baseline={baseline} />
      </SmallTrend>
    );
  });
}
