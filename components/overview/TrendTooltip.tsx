import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';
import { IssueCount } from '#components/health/IssueCounts.tsx';
import { Revision } from '#components/reports/Revision.tsx';
import type { ReportSummary } from '#components/reports/types.ts';
import { useReportTime } from '#components/reports/useReportTime.ts';
import type { Series } from './TrendChart.tsx';

interface TrendTooltipProps {
  series: Series[];
  /** Recharts adds this: the points under the cursor. */
  payload?: { payload: ReportSummary }[];
}

export function TrendTooltip({ series, payload }: TrendTooltipProps): ReactNode {
  const format = useFormatter();
  const timeOf = useReportTime();
  const report = payload?.[0]?.payload;
  if (!report) return null;

  return (
    <div
      role="tooltip"
      aria-live="polite"
      className="grid w-44 grid-cols-1 gap-1 rounded-lg border bg-surface p-2.5 text-sm shadow-float"
    >
      <p className="text-xs text-muted">{timeOf(report)}</p>
      {series.map(({ name, valueOf }) => {
        const value = valueOf(report);
        return (
          value !== null && (
            <p key={name} className="flex justify-between gap-2 font-medium">
              <span>{name}</span>
              <span>{format.number(value)}</span>
            </p>
          )
        );
      })}
      <p className="flex gap-3">
        <IssueCount compact severity="error" count={report.errors} />
        <IssueCount compact severity="warning" count={report.warnings} />
      </p>
      <Revision report={report} />
    </div>
  );
}
