import { ISSUE_TYPES } from '@localens/engine/review';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import type { Scores } from '../types.ts';
import { ISSUE_COLORS } from './issueColors.ts';

type Language = Scores['languages'][number];

const AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-muted)', fontSize: 12 } };

/** Recharts adds `payload`: the bars under the cursor. */
function IssueTooltip({ payload }: { payload?: { payload: Language }[] }): ReactNode {
  const t = useTranslations('reviews.issueTypes');
  const format = useFormatter();
  const nameOf = useLanguageName();
  const language = payload?.[0]?.payload;
  if (!language) return null;
  return (
    <div
      role="tooltip"
      aria-live="polite"
      className="grid w-52 gap-1 rounded-lg border bg-surface p-2.5 text-sm shadow-float"
    >
      <p className="text-xs text-muted">{nameOf(language.code)}</p>
      {ISSUE_TYPES.filter((type) => language.issues[type] > 0).map((type) => (
        <p key={type} className="flex items-center gap-1.5 font-medium">
          <span className="size-2 shrink-0 rounded-full" style={{ background: ISSUE_COLORS[type] }} />
          <span className="mr-auto">{t(type)}</span>
          {format.number(language.issues[type])}
        </p>
      ))}
    </div>
  );
}

/** Fills its parent. Arrow keys step through the languages. */
export function IssueBars({ languages, label }: { languages: Language[]; label: string }): ReactNode {
  const format = useFormatter();
  const nameOf = useLanguageName();
  return (
    <BarChart
      responsive
      layout="vertical"
      title={label}
      data={languages}
      barSize={14}
      className="size-full [&_g]:outline-none"
    >
      <CartesianGrid horizontal={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        type="number"
        allowDecimals={false}
        tickFormatter={(count: number) => format.number(count)}
      />
      <YAxis {...AXIS} type="category" dataKey="code" width={104} interval={0} tickFormatter={nameOf} />
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: 'var(--color-subtle)' }}
        wrapperStyle={{ zIndex: 10 }}
        content={<IssueTooltip />}
      />
      {ISSUE_TYPES.map((type) => (
        <Bar
          key={type}
          stackId="issues"
          dataKey={`issues.${type}`}
          fill={ISSUE_COLORS[type]}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}
