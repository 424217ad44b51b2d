import { useFormatter } from 'next-intl';
import type { ReportSummary } from './types.ts';

const minuteOf = ({ createdAt }: ReportSummary): string => createdAt.slice(0, 'YYYY-MM-DDTHH:MM'.length);

/** A report is known by when it was made: to the second, if another one `among` these is of the same minute. */
export function useReportTime(among: ReportSummary[] = []): (report: ReportSummary) => string {
  const format = useFormatter();
  return (report) => {
    const hasTwin = among.some((other) => other.id !== report.id && minuteOf(other) === minuteOf(report));
    const timeStyle = hasTwin ? 'medium' : 'short';
    return format.dateTime(new Date(report.createdAt), { dateStyle: 'medium', timeStyle });
  };
}
