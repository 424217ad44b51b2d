import { useFormatter } from 'next-intl';
import type { ReportSummary } from './types.ts';

/** A report is known by when it was made. */
export function useReportTime(): (report: ReportSummary) => string {
  const format = useFormatter();
  return ({ createdAt }) => format.dateTime(new Date(createdAt), { dateStyle: 'medium', timeStyle: 'short' });
}
