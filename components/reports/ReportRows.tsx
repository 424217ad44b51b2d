import type { ReactNode } from 'react';
import { IssueCount } from '#components/health/IssueCounts.tsx';
import { PassBadge } from '#components/health/PassBadge.tsx';
import { ScoreRing } from '#components/health/ScoreRing.tsx';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { List } from '#components/ui/List.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { Link } from '#i18n/navigation.ts';
import { Revision } from './Revision.tsx';
import type { ReportSummary } from './types.ts';
import { useReportTime } from './useReportTime.ts';

interface ReportRowsProps {
  reports: ReportSummary[];
  renderCheckbox?: (report: ReportSummary) => ReactNode;
}

export function ReportRows({ reports, renderCheckbox }: ReportRowsProps): ReactNode {
  const ref = useProjectRef();
  const timeOf = useReportTime();

  return (
    <List>
      {reports.map((report) => (
        <li
          key={report.id}
          className="relative flex items-center gap-3 px-4 py-2.5 hover:bg-canvas sm:gap-4 sm:px-5"
        >
          {renderCheckbox?.(report)}
          <ScoreRing report={report} size="small" />
          <div className="grid flex-1 grid-cols-1 items-center gap-x-4 gap-y-1 md:grid-cols-[minmax(0,1fr)_auto]">
            <div className="min-w-0">
              <div className="flex flex-wrap items-center gap-x-2">
                <Link href={reportPath(ref, report.id)} className="stretched-link font-medium">
                  {timeOf(report)}
                </Link>
                <PassBadge passed={report.passed} />
              </div>
              <Revision report={report} />
            </div>
            <div className="flex flex-wrap items-center gap-x-3 gap-y-1 md:grid md:grid-cols-[8rem_10rem]">
              <IssueCount severity="error" count={report.errors} />
              <IssueCount severity="warning" count={report.warnings} />
            </div>
          </div>
          <span className="w-28 text-right text-sm text-muted max-lg:hidden">
            <RelativeTime date={report.createdAt} />
          </span>
        </li>
      ))}
    </List>
  );
}
