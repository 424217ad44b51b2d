import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { Revision } from '#components/reports/Revision.tsx';
import type { ReportSummary } from '#components/reports/types.ts';
import { useReportTime } from '#components/reports/useReportTime.ts';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { useNavigate } from '#components/ui/NavigateProvider.tsx';
import { timeAxis } from './timeAxis.ts';
import type { Timeline } from './types.ts';

const timeOf = (report: ReportSummary): number => Date.parse(report.createdAt);

export function useReportTimeline(reports: ReportSummary[]): Timeline<ReportSummary> {
  const navigate = useNavigate();
  const ref = useProjectRef();
  return {
    points: reports,
    timeOf,
    axisOf: timeAxis,
    captionOf: useReportTime(),
    detailsOf: (report) => (
      <>
        <IssueCounts compact errors={report.errors} warnings={report.warnings} />
        <Revision report={report} />
      </>
    ),
    open: ({ id }) => navigate(reportPath(ref, id)),
  };
}
