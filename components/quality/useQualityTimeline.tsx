import { useFormatter } from 'next-intl';
import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { dayAxis, noonOf } from '#components/overview/timeAxis.ts';
import type { Timeline } from '#components/overview/types.ts';
import type { QualityPoint } from './types.ts';

export function useQualityTimeline(points: QualityPoint[]): Timeline<QualityPoint> {
  const format = useFormatter();
  return {
    points,
    timeOf: noonOf,
    axisOf: dayAxis,
    captionOf: (point) => format.dateTime(noonOf(point), { dateStyle: 'medium' }),
    detailsOf: ({ errors, warnings }) => <IssueCounts compact errors={errors} warnings={warnings} />,
  };
}
