import { clsx } from 'clsx';
import { useFormatter } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { Area, AreaChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { FILL_COLORS } from '#components/ui/tone.ts';
import { TrendTooltip } from './TrendTooltip.tsx';
import type { Series, Timeline } from './types.ts';

interface TrendChartProps<Point> {
  label: string;
  /** With at least one point. */
  timeline: Timeline<Point>;
  series: Series<Point>[];
  range: [low: number, high: number];
  withAxes?: boolean;
}

const MOST_DOTS = 12;
const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-muted)', fontSize: 12 } };
const TICK_FORMATS = {
  second: { timeStyle: 'medium' },
  minute: { weekday: 'short', hour: 'numeric', minute: 'numeric' },
  day: { month: 'short', day: 'numeric' },
  month: { month: 'short', year: 'numeric' },
} as const;

/** Fills its parent. Arrow keys step through the points. */
export function TrendChart<Point>({
  label,
  timeline,
  series,
  range,
  withAxes = false,
}: TrendChartProps<Point>): ReactNode {
  const format = useFormatter();
  const id = useId();
  const { points, timeOf, axisOf, open } = timeline;
  const { domain, ticks, unit } = axisOf(points.map(timeOf));
  const hasDecimalTicks = range[1] - range[0] < 4;
  const values = series.map(({ valueOf }) => points.map(valueOf).filter((value) => value !== null));

  return (
    <AreaChart
      responsive
      title={label}
      data={points}
      margin={{ top: 12, right: 6, bottom: withAxes ? 0 : 6, left: withAxes ? 0 : 6 }}
      className={clsx('size-full [&_g]:outline-none', open && '[&_svg]:cursor-pointer!')}
      onClick={({ activeIndex }) => {
        const point = activeIndex ? points[Number(activeIndex)] : undefined;
        if (point) open?.(point);
      }}
    >
      {withAxes && <CartesianGrid vertical={false} stroke="var(--color-line)" />}
      <XAxis
        {...AXIS}
        hide={!withAxes}
        type="number"
        dataKey={timeOf}
        domain={domain}
        ticks={ticks}
        interval="preserveStartEnd"
        tickMargin={8}
        minTickGap={24}
        tickFormatter={(time: number) => format.dateTime(time, TICK_FORMATS[unit])}
      />
      <YAxis
        {...AXIS}
        hide={!withAxes}
        width={hasDecimalTicks ? 44 : 32}
        domain={range}
        tickFormatter={(value: number) => format.number(value)}
      />
      {/* One point is no trend yet; a level keeps its lone dot from floating. */}
      {points.length === 1 && (
        <ReferenceLine
          y={values[0]?.[0]}
          stroke={FILL_COLORS[series[0]?.tone ?? 'neutral']}
          strokeDasharray="2 4"
        />
      )}
      <Tooltip
        isAnimationActive={false}
        cursor={{ stroke: 'var(--color-line-strong)' }}
        wrapperStyle={{ zIndex: 10 }}
        content={<TrendTooltip timeline={timeline} series={series} />}
      />
      {series.map(({ name, tone, dashed, valueOf }, index) => (
        <g key={name}>
          <linearGradient id={`${id}-${index}`} x2="0" y2="1">
            <stop offset="0" stopColor={FILL_COLORS[tone]} stopOpacity={dashed ? 0 : 0.18} />
            <stop offset="1" stopColor={FILL_COLORS[tone]} stopOpacity={0} />
          </linearGradient>
          <Area
            dataKey={valueOf}
            connectNulls
            isAnimationActive={false}
            stroke={FILL_COLORS[tone]}
            strokeWidth={withAxes ? 2 : 1.5}
            strokeDasharray={dashed ? '4 4' : undefined}
            fill={`url(#${id}-${index})`}
            fillOpacity={1}
            dot={
              (values[index]?.length ?? 0) <= (withAxes ? MOST_DOTS : 1) && {
                r: 3,
                fill: FILL_COLORS[tone],
                strokeWidth: 0,
              }
            }
            activeDot={{ r: 4, stroke: 'var(--color-surface)' }}
          />
        </g>
      ))}
    </AreaChart>
  );
}
