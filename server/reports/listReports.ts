import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { branchField, type Page, pageSizeField, projectRef, toPage } from '../fields.ts';
import { isPastCursor, timeCursorField, timeCursorOf } from '../timeCursor.ts';
import { NEWEST_FIRST, type ReportSummary, sourceField, summaryColumns } from './reportSummary.ts';

export const listReportsInput = projectRef.extend({
  branch: branchField.optional(),
  source: sourceField.optional(),
  cursor: timeCursorField,
  limit: pageSizeField(50),
});

export async function listReports(
  context: Context,
  input: z.infer<typeof listReportsInput>,
): Promise<Page<ReportSummary>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { branch, source, cursor, limit } = input;
  const rows = await context.db
    .select(summaryColumns)
    .from(reports)
    .where(
      and(
        eq(reports.projectId, project.id),
        branch ? eq(reports.branch, branch) : undefined,
        source ? eq(reports.source, source) : undefined,
        isPastCursor(cursor, reports.createdAt, reports.id),
      ),
    )
    .orderBy(...NEWEST_FIRST)
    .limit(limit + 1);
  return toPage(rows, limit, (last) => timeCursorOf(last.createdAt, last.id));
}
