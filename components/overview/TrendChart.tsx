import { useFormatter } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { Area, AreaChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import type { ReportSummary } from '#components/reports/types.ts';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { FILL_COLORS, type Tone } from '#components/ui/tone.ts';
import { useRouter } from '#i18n/navigation.ts';
import { timeAxis } from './timeAxis.ts';
import { TrendTooltip } from './TrendTooltip.tsx';

export interface Series {
  name: string;
  tone: Tone;
  dashed?: boolean;
  /** Null where a report has no point in this series. */
  valueOf: (report: ReportSummary) => number | null;
}

interface TrendChartProps {
  label: string;
  /** Oldest first, and at least one. */
  reports: ReportSummary[];
  series: Series[];
  range: [low: number, high: number];
  withAxes?: boolean;
}

const MOST_DOTS = 12;
const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-muted)', fontSize: 12 } };
const TICK_FORMATS = {
  minute: { weekday: 'short', hour: 'numeric', minute: 'numeric' },
  day: { month: 'short', day: 'numeric' },
  month: { month: 'short', year: 'numeric' },
} as const;

const timeOf = (report: ReportSummary): number => Date.parse(report.createdAt);

/** Fills its parent. Arrow keys step through the reports, and a click opens one. */
export function TrendChart({ label, reports, series, range, withAxes = false }: TrendChartProps): ReactNode {
  const format = useFormatter();
  const router = useRouter();
  const ref = useProjectRef();
  const id = useId();
  const { domain, ticks, unit } = timeAxis(reports.map(timeOf));
  const values = series.map(({ valueOf }) => reports.map(valueOf).filter((value) => value !== null));

  return (
    <AreaChart
      responsive
      title={label}
      data={reports}
      margin={{ top: 12, right: 6, bottom: withAxes ? 0 : 6, left: withAxes ? 0 : 6 }}
      className="size-full [&_svg]:cursor-pointer! [&_g]:outline-none"
      onClick={({ activeIndex }) => {
        const report = activeIndex ? reports[Number(activeIndex)] : undefined;
        if (report) router.push(reportPath(ref, report.id));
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
      <YAxis {...AXIS} hide={!withAxes} width={32} domain={range} />
      {/* One report is no trend yet; a level keeps its lone dot from floating. */}
      {reports.length === 1 && (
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
        content={<TrendTooltip series={series} />}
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
