import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Metric } from '#components/health/Metric.tsx';
import { scoreDomain } from '#components/health/percent.ts';
import { LazyTrendChart } from '#components/overview/LazyTrendChart.tsx';
import { dayAxis, noonOf } from '#components/overview/timeAxis.ts';
import type { Scores } from '../types.ts';

type Day = Scores['days'][number];

const SERIES = [
  { field: 'score', tone: 'accent', dashed: false, swatch: 'border-accent-fill' },
  { field: 'polishedScore', tone: 'good', dashed: true, swatch: 'border-dashed border-good-fill' },
] as const;

export function ScoreOverTime({ scores }: { scores: Scores }): ReactNode {
  const t = useTranslations('reviews.scores');
  const format = useFormatter();
  const { days } = scores;
  const captionOf = (day: Day): string => format.dateTime(noonOf(day), { dateStyle: 'medium' });
  const detailsOf = ({ reviews }: Day): string => t('reviewCount', { count: reviews });

  return (
    <div className="relative grid grid-cols-1 gap-4 p-4 sm:p-5">
      <div className="flex flex-wrap gap-x-10 gap-y-3">
        {SERIES.map(({ field, swatch }) => (
          <Metric
            key={field}
            icon={<span className={`w-3.5 border-t-2 ${swatch}`} />}
            label={t(field)}
            value={scores[field]}
            previous={null}
            better="higher"
          />
        ))}
        <Metric icon={null} label={t('reviews')} value={scores.reviews} previous={null} better="higher" />
      </div>
      <div className="h-56">
        <LazyTrendChart
          withAxes
          label={t('overTime')}
          timeline={{
            points: days,
            timeOf: noonOf,
            axisOf: dayAxis,
            captionOf,
            detailsOf,
          }}
          series={SERIES.map(({ field, tone, dashed }) => ({
            name: t(field),
            tone,
            dashed,
            valueOf: (day: Day) => day[field],
          }))}
          range={scoreDomain(days.flatMap(({ score }) => score ?? []))}
        />
      </div>
      <div className="sr-only">
        <table aria-label={t('overTime')}>
          <thead>
            <tr>
              {(['day', 'score', 'polishedScore', 'reviews'] as const).map((column) => (
                <th key={column} scope="col">
                  {t(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {days.map((day) => (
              <tr key={day.day}>
                <th scope="row">{captionOf(day)}</th>
                {[day.score, day.polishedScore, day.reviews].map((value, index) => (
                  <td key={index}>{format.number(value ?? 0)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
