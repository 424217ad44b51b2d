import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { reports } from '#db/schema/index.ts';
import { NEWEST_FIRST, type ReportSummary, summaryColumns } from '../reports/reportSummary.ts';

const RECENT_REPORTS = 30;

/** Never another branch's: a pull request must not change what a README says. */
export async function findBadgeReport(
  db: Database,
  { id, defaultBranch }: { id: string; defaultBranch: string | null },
): Promise<ReportSummary | undefined> {
  const recent = await db
    .select(summaryColumns)
    .from(reports)
    .where(
      and(
        eq(reports.projectId, id),
        defaultBranch === null ? isNull(reports.branch) : eq(reports.branch, defaultBranch),
      ),
    )
    .orderBy(...NEWEST_FIRST)
    .limit(RECENT_REPORTS);
  // Where both tools upload, ours leads, so that the score does not flip between their formulas.
  return recent.find(({ source }) => source === 'localens') ?? recent[0];
}
