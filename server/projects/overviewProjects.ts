import { and, eq, notExists, or, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { projects, reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';
import { NEWEST_FIRST, type ReportSummary, summaryColumns } from '../reports/reportSummary.ts';

const TREND_LENGTH = 30;

interface ProjectOverview {
  slug: string;
  name: string;
  latest: ReportSummary | null;
  /** Oldest first, ending with `latest`, and all scored by the same tool. */
  trend: Pick<ReportSummary, 'id' | 'score' | 'errors' | 'warnings' | 'createdAt'>[];
}

/** Where both tools upload, ours leads, so that the score does not flip between their formulas. */
function summarize(
  { slug, name }: { slug: string; name: string },
  newestFirst: ReportSummary[],
): ProjectOverview {
  const latest = newestFirst.find(({ source }) => source === 'localens') ?? newestFirst[0] ?? null;
  const trend = newestFirst
    .filter(({ source }) => source === latest?.source)
    .map(({ id, score, errors, warnings, createdAt }) => ({ id, score, errors, warnings, createdAt }));
  return { slug, name, latest, trend: trend.toReversed() };
}

/** Each project's recent reports: those of its default branch, where that has any. */
export async function overviewProjects(context: Context, input: OrganizationRef): Promise<ProjectOverview[]> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const { db } = context;
  const other = alias(reports, 'other');
  const onDefaultBranch = db
    .select({ id: other.id })
    .from(other)
    .where(and(eq(other.projectId, projects.id), eq(other.branch, projects.defaultBranch)));
  const recent = db
    .select(summaryColumns)
    .from(reports)
    .where(
      and(
        eq(reports.projectId, projects.id),
        or(eq(reports.branch, projects.defaultBranch), notExists(onDefaultBranch)),
      ),
    )
    .orderBy(...NEWEST_FIRST)
    .limit(TREND_LENGTH)
    .as('recent');
  const rows = await db
    .select()
    .from(projects)
    .leftJoinLateral(recent, sql`true`)
    .where(eq(projects.organizationId, organization.id))
    .orderBy(sql`lower(${projects.name})`, projects.slug, sql`${recent.createdAt} desc, ${recent.id} desc`);

  return [...Map.groupBy(rows, (row) => row.projects.id).values()].flatMap((own) =>
    own[0]
      ? summarize(
          own[0].projects,
          own.flatMap((row) => row.recent ?? []),
        )
      : [],
  );
}
