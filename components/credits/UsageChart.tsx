import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { FILL_COLORS } from '#components/ui/tone.ts';
import { amountOf } from './amountOf.ts';
import type { Measure, Sums, UsageSummary } from './types.ts';

const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-muted)', fontSize: 12 } };
const FIGURES = ['credits', 'inputTokens', 'outputTokens'] as const;

type Day = UsageSummary['days'][number];

function DayTooltip({ active, payload }: { active?: boolean; payload?: { payload: Day }[] }): ReactNode {
  const t = useTranslations('credits.figures');
  const format = useFormatter();
  const point = active ? payload?.[0]?.payload : undefined;
  if (!point) return null;
  return (
    <output className="grid gap-1 rounded-lg border bg-surface px-3 py-2 text-sm shadow-float">
      <span className="font-medium">
        {format.dateTime(new Date(point.day), { dateStyle: 'medium', timeZone: 'UTC' })}
      </span>
      {FIGURES.map((field) => (
        <span key={field} className="flex justify-between gap-6">
          <span className="text-muted">{t(field)}</span>
          <span className="tabular-nums">{format.number(point[field])}</span>
        </span>
      ))}
    </output>
  );
}

/** Fills its parent. Arrow keys step through the days. */
export function UsageChart({ days, measure }: { days: Day[]; measure: Measure }): ReactNode {
  const t = useTranslations('credits.usage.chart');
  const format = useFormatter();

  return (
    <BarChart
      responsive
      title={t(measure)}
      data={days}
      margin={{ top: 8, right: 4, bottom: 0, left: 0 }}
      className="size-full [&_g]:outline-none"
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="day"
        tickMargin={8}
        minTickGap={32}
        tickFormatter={(day: string) =>
          format.dateTime(new Date(day), { month: 'short', day: 'numeric', timeZone: 'UTC' })
        }
      />
      <YAxis
        {...AXIS}
        width="auto"
        allowDecimals={false}
        tickFormatter={(value: number) =>
          format.number(value, { notation: 'compact', maximumFractionDigits: 2 })
        }
      />
      <Tooltip isAnimationActive={false} cursor={{ fill: 'var(--color-subtle)' }} content={<DayTooltip />} />
      <Bar
        dataKey={(sums: Sums) => amountOf(sums, measure)}
        fill={FILL_COLORS.accent}
        radius={[2, 2, 0, 0]}
        maxBarSize={32}
        isAnimationActive={false}
      />
    </BarChart>
  );
}
