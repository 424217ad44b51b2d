import { and, eq, gte, lt, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { projects, reports } from '#db/schema/index.ts';
import { NEWEST_FIRST, type ReportSummary, summaryColumns } from '../reports/reportSummary.ts';
import type { Period } from './period.ts';

export interface ProjectChange {
  slug: string;
  name: string;
  /** The last of the period, or an older one if the project was quiet. */
  report: ReportSummary;
  isQuiet: boolean;
  /** Null if the project was quiet, or has no earlier report to compare with. */
  change: { score: number; errors: number; warnings: number } | null;
}

/** Below zero if it got worse. A large project's score hardly moves, so the counts break a tie. */
export function directionOf({ change }: ProjectChange): number {
  return change ? Math.sign(change.score || -change.errors || -change.warnings) : 0;
}

function worstFirst(a: ProjectChange, b: ProjectChange): number {
  return (
    Number(a.isQuiet) - Number(b.isQuiet) ||
    (a.change?.score ?? 0) - (b.change?.score ?? 0) ||
    (b.change?.errors ?? 0) - (a.change?.errors ?? 0) ||
    (b.change?.warnings ?? 0) - (a.change?.warnings ?? 0) ||
    Number(a.report.passed) - Number(b.report.passed) ||
    a.report.score - b.report.score
  );
}

function subtract(after: ReportSummary, before: ReportSummary): ProjectChange['change'] {
  return {
    // Of the whole numbers that pages show, so that the figures add up for the reader.
    score: Math.floor(after.score) - Math.floor(before.score),
    errors: after.errors - before.errors,
    warnings: after.warnings - before.warnings,
  };
}

/** Each project that has a report, against its last one before the period from the same branch and tool. */
export async function readChanges(
  db: Database,
  organizationId: string,
  { start, end }: Period,
): Promise<ProjectChange[]> {
  const reportsWhere = (...conditions: SQL[]) =>
    db
      .select(summaryColumns)
      .from(reports)
      .where(
        and(
          eq(reports.projectId, projects.id),
          sql`(${projects.defaultBranch} is null or ${reports.branch} = ${projects.defaultBranch})`,
          ...conditions,
        ),
      );
  const latest = reportsWhere(gte(reports.createdAt, start), lt(reports.createdAt, end))
    // Where both tools upload, ours leads.
    .orderBy(sql`${reports.source} <> 'localens'`, ...NEWEST_FIRST)
    .limit(1)
    .as('latest');
  const earlier = reportsWhere(
    lt(reports.createdAt, start),
    sql`(${latest.id} is null or (${reports.source} = ${latest.source} and ${reports.branch} is not distinct from ${latest.branch}))`,
  )
    .orderBy(...NEWEST_FIRST)
    .limit(1)
    .as('earlier');
  const rows = await db
    .select()
    .from(projects)
    .leftJoinLateral(latest, sql`true`)
    .leftJoinLateral(earlier, sql`true`)
    .where(eq(projects.organizationId, organizationId))
    .orderBy(sql`lower(${projects.name})`, projects.slug);

  return rows
    .flatMap(({ projects: { slug, name }, latest: after, earlier: before }) => {
      const report = after ?? before;
      return report
        ? { slug, name, report, isQuiet: !after, change: after && before && subtract(after, before) }
        : [];
    })
    .toSorted(worstFirst);
}
