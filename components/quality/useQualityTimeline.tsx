import { useFormatter } from 'next-intl';
import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { dayAxis } from '#components/overview/timeAxis.ts';
import type { Timeline } from '#components/overview/types.ts';
import type { QualityPoint } from './types.ts';

/** Noon in the reader's zone, which shows as that same date wherever they are. */
const timeOf = ({ day }: QualityPoint): number => Date.parse(`${day}T12:00`);

export function useQualityTimeline(points: QualityPoint[]): Timeline<QualityPoint> {
  const format = useFormatter();
  return {
    points,
    timeOf,
    axisOf: dayAxis,
    captionOf: (point) => format.dateTime(timeOf(point), { dateStyle: 'medium' }),
    detailsOf: ({ errors, warnings }) => <IssueCounts compact errors={errors} warnings={warnings} />,
  };
}
