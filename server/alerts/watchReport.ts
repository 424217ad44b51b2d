import { and, eq, gt, inArray, isNotNull, isNull, lt, ne, notInArray, type SQL } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { alertIncidents, reports } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import { DAY_MILLISECONDS } from '../days.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import { NEWEST_FIRST, type ReportSummary } from '../reports/reportSummary.ts';
import type { CoreServices } from '../services.ts';
import { coversBranch } from './coversBranch.ts';
import { describeFindings } from './describeFindings.ts';
import { findWatchers } from './findWatchers.ts';
import { judgeReport, REPORT_CONDITIONS, scoreChange } from './judgeReport.ts';
import { settleIncidents } from './settleIncidents.ts';

type StoredReport = ReportSummary & { projectId: string };

const ABANDONED_AFTER_MILLISECONDS = 30 * DAY_MILLISECONDS;

/** Scores of different tools follow different formulas, so each has a series of its own. */
function isInSeries({ id, projectId, source }: StoredReport, branch: string | null): SQL | undefined {
  const isOnBranch = branch === null ? isNull(reports.branch) : eq(reports.branch, branch);
  return and(eq(reports.projectId, projectId), isOnBranch, eq(reports.source, source), ne(reports.id, id));
}

async function findPrevious(
  db: Database,
  report: StoredReport,
  branches: (string | null)[],
): Promise<{ id: string; score: number } | undefined> {
  for (const branch of new Set(branches)) {
    const [previous] = await db
      .select({ id: reports.id, score: reports.score })
      .from(reports)
      .where(isInSeries(report, branch))
      .orderBy(...NEWEST_FIRST)
      .limit(1);
    if (previous) return previous;
  }
  return undefined;
}

/** A merged or deleted branch never recovers. Rows that another upload holds are left for the next. */
async function forgetAbandonedBranches(
  db: Database,
  projectId: string,
  keptBranches: string[],
): Promise<void> {
  const { id, branch, seenAt } = alertIncidents;
  const isOld = lt(seenAt, new Date(Date.now() - ABANDONED_AFTER_MILLISECONDS));
  const abandoned = db
    .select({ id })
    .from(alertIncidents)
    .where(
      and(
        eq(alertIncidents.projectId, projectId),
        isOld,
        isNotNull(branch),
        notInArray(branch, keptBranches),
      ),
    )
    .for('update', { skipLocked: true });
  await db.delete(alertIncidents).where(inArray(id, abandoned));
}

/** Call it last in the transaction that stores the report, as uploads to one branch take turns from here on. */
export async function watchReport(
  services: CoreServices,
  transaction: Database,
  report: StoredReport,
  pullRequest: { baseBranch?: string } | undefined,
): Promise<RecordedJob[]> {
  const { id, projectId, source, score, passed, threshold, errors, warnings, branch, commit } = report;
  const watchers = await findWatchers(
    transaction,
    { projectId, subject: `report ${source} ${branch ?? ''}`, branch, reportSource: source },
    REPORT_CONDITIONS,
    ({ rule, project }) =>
      // A pull request gets no benefit of the doubt where its branch or the default one is unknown.
      pullRequest && rule.branches === 'default'
        ? branch !== null && branch === project.defaultBranch
        : coversBranch(rule, branch, project.defaultBranch),
  );
  if (!watchers[0]) return [];
  // A large upload can be overtaken by a later one, which then has the last word.
  const isNewer = and(isInSeries(report, branch), gt(reports.createdAt, report.createdAt));
  if ((await transaction.$count(reports, isNewer)) > 0) return [];

  const { defaultBranch } = watchers[0].project;
  await forgetAbandonedBranches(transaction, projectId, [branch ?? '', defaultBranch ?? '']);
  // A branch's first report is compared with the branch that it is to be merged into.
  const previous = await findPrevious(transaction, report, [
    branch,
    storable(pullRequest?.baseBranch) ?? branch,
    defaultBranch ?? branch,
  ]);
  const previousScore = previous?.score ?? null;
  const change = previous ? scoreChange(previous.score, score) : null;
  const summary = {
    id,
    source,
    score,
    previousScore,
    change,
    passed,
    threshold,
    errors,
    warnings,
    branch,
    commit,
  };

  return settleIncidents(services, transaction, watchers, {
    page: `reports/${id}`,
    judge: ({ rule, incident }) => judgeReport(rule, incident, summary),
    async describe(status) {
      const found =
        status === 'firing'
          ? await describeFindings(transaction, id, previous?.id)
          : { newFindings: null, findings: [] };
      return { kind: 'report', report: { ...summary, ...found } };
    },
  });
}
