import { and, eq, inArray, notExists, or, sql } from 'drizzle-orm';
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
  trend: { score: number }[];
}

type Point = Pick<ReportSummary, 'id' | 'source' | 'score'>;

/** Where both tools upload, ours leads, so that the score does not flip between their formulas. */
function leadingSeries(points: Point[]): Point[] {
  const ours = points.filter(({ source }) => source === 'localens');
  return ours.length > 0 ? ours : points;
}

/** Each project's recent reports: those of its default branch, where that has any. */
export async function listProjectOverviews(
  context: Context,
  input: OrganizationRef,
): Promise<ProjectOverview[]> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const { db } = context;
  const other = alias(reports, 'other');
  const onDefaultBranch = db
    .select({ id: other.id })
    .from(other)
    .where(and(eq(other.projectId, projects.id), eq(other.branch, projects.defaultBranch)));
  const recent = db
    .select({ id: reports.id, source: reports.source, score: reports.score, createdAt: reports.createdAt })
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
    .select({
      slug: projects.slug,
      name: projects.name,
      point: { id: recent.id, source: recent.source, score: recent.score },
    })
    .from(projects)
    .leftJoinLateral(recent, sql`true`)
    .where(eq(projects.organizationId, organization.id))
    .orderBy(sql`lower(${projects.name})`, projects.slug, recent.createdAt, recent.id);

  const listed = [...Map.groupBy(rows, (row) => row.slug)].map(([slug, own]) => ({
    slug,
    name: own[0]?.name ?? slug,
    series: leadingSeries(own.flatMap(({ point }) => point ?? [])),
  }));
  const latestIds = listed.flatMap(({ series }) => series.at(-1)?.id ?? []);
  const summaries = await db.select(summaryColumns).from(reports).where(inArray(reports.id, latestIds));
  const summaryById = new Map(summaries.map((summary) => [summary.id, summary]));
  return listed.map(({ slug, name, series }) => ({
    slug,
    name,
    latest: summaryById.get(series.at(-1)?.id ?? '') ?? null,
    trend: series.map(({ score }) => ({ score })),
  }));
}
