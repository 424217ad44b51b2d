import { CATEGORIES } from '@localens/engine/report';
import type { ReactNode } from 'react';
import { Card } from '#components/ui/Card.tsx';
import { Meter } from '#components/ui/Meter.tsx';
import { CategoryMetric, CountMetric, type ReportWithBaseline } from './reportMetrics.tsx';
import { Verdict } from './Verdict.tsx';

/** All the numbers of one report. */
export function Scorecard(props: ReportWithBaseline): ReactNode {
  return (
    <Card className="grid grid-cols-2 gap-px overflow-hidden bg-line! *:bg-surface *:p-4 sm:*:p-5 md:grid-cols-4">
      <div className="col-span-2">
        <Verdict {...props} />
      </div>
      <div className="grid items-center">
        <CountMetric severity="error" {...props} />
      </div>
      <div className="grid items-center">
        <CountMetric severity="warning" {...props} />
      </div>
      {CATEGORIES.map((category) => (
        <div key={category} className="grid content-between gap-2">
          <CategoryMetric category={category} {...props} />
          <Meter percent={props.report.categories[category] ?? 0} tone="accent" />
        </div>
      ))}
    </Card>
  );
}
