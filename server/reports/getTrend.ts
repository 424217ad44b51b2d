import { and, eq, gte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { DAY_MILLISECONDS } from '../days.ts';
import { branchField, projectRef } from '../fields.ts';
import { NEWEST_FIRST, type ReportSummary, summaryColumns } from './reportSummary.ts';

const MOST_POINTS = 500;

export const getTrendInput = projectRef.extend({
  branch: branchField.optional(),
  /** Without it, all time. */
  days: z.int().min(1).max(36_500).optional(),
});

/** Reports in a period, oldest first. Where a chart could not show them all, each day's last per tool. */
export async function getTrend(
  context: Context,
  input: z.infer<typeof getTrendInput>,
): Promise<ReportSummary[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { db } = context;
  const inPeriod = and(
    eq(reports.projectId, project.id),
    input.branch ? eq(reports.branch, input.branch) : undefined,
    input.days ? gte(reports.createdAt, new Date(Date.now() - input.days * DAY_MILLISECONDS)) : undefined,
  );
  const all = await db
    .select(summaryColumns)
    .from(reports)
    .where(inPeriod)
    .orderBy(...NEWEST_FIRST)
    .limit(MOST_POINTS + 1);
  if (all.length <= MOST_POINTS) return all.toReversed();

  const day = sql`date_trunc('day', ${reports.createdAt}, 'UTC')`;
  const daily = await db
    .selectDistinctOn([day, reports.source], summaryColumns)
    .from(reports)
    .where(inPeriod)
    .orderBy(day, reports.source, ...NEWEST_FIRST);
  return daily.toSorted((a, b) => a.createdAt.getTime() - b.createdAt.getTime());
}
