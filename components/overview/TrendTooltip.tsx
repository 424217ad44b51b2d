import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';
import type { Series, Timeline } from './types.ts';

interface TrendTooltipProps<Point> {
  timeline: Timeline<Point>;
  series: Series<Point>[];
  /** Recharts adds this: the points under the cursor. */
  payload?: { payload: Point }[];
}

export function TrendTooltip<Point>({ timeline, series, payload }: TrendTooltipProps<Point>): ReactNode {
  const format = useFormatter();
  const point = payload?.[0]?.payload;
  if (!point) return null;

  return (
    <div
      role="tooltip"
      aria-live="polite"
      className="grid w-44 grid-cols-1 gap-1 rounded-lg border bg-surface p-2.5 text-sm shadow-float"
    >
      <p className="text-xs text-muted">{timeline.captionOf(point)}</p>
      {series.map(({ name, valueOf, numberFormat }) => {
        const value = valueOf(point);
        return (
          value !== null && (
            <p key={name} className="flex justify-between gap-2 font-medium">
              <span>{name}</span>
              <span className="shrink-0">{format.number(value, numberFormat)}</span>
            </p>
          )
        );
      })}
      {timeline.detailsOf(point)}
    </div>
  );
}
