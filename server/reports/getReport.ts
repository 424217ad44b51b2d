import { CATEGORIES } from '@localens/engine/report';
import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { commitUrl } from '../repositories/repositoryLinks.ts';
import { isPastCursor, timeCursorOf } from '../timeCursor.ts';
import { findReport, type ReportRef } from './findReport.ts';
import { NEWEST_FIRST, reportSummary, summaryColumns } from './reportSummary.ts';

const ruleCounts = z.array(
  z.object({
    rule: z.string(),
    category: z.enum(CATEGORIES),
    errors: z.int(),
    warnings: z.int(),
    infos: z.int(),
  }),
);

const packageScore = reportSummary
  .pick({ score: true, passed: true, categories: true, errors: true, warnings: true, infos: true })
  .extend({
    path: z.string(),
    name: z.string().nullable(),
    library: z.string().nullable(),
    keys: z.int(),
    locales: z.int(),
    rules: ruleCounts,
  });

export const reportDetail = reportSummary.extend({
  files: z.int(),
  keys: z.int(),
  locales: z.int(),
  sourceLocale: z.string().nullable(),
  library: z.string().nullable(),
  languages: z.array(z.object({ locale: z.string(), total: z.int(), translated: z.int() })),
  rules: ruleCounts,
  packages: z.array(packageScore).describe('The apps of a workspace. Empty for a single app.'),
  repositoryUrl: z.string().nullable(),
  commitUrl: z.string().nullable(),
  previous: reportSummary
    .nullable()
    .describe('The report before it, on the same branch and from the same tool.'),
});

export async function getReport(context: Context, input: ReportRef): Promise<z.infer<typeof reportDetail>> {
  const access = await authorizeProject(context, input, 'project.read');
  const report = await findReport(context.db, access, input.id);
  const [previous = null] = await context.db
    .select(summaryColumns)
    .from(reports)
    .where(
      and(
        eq(reports.projectId, report.projectId),
        eq(reports.source, report.source),
        report.branch === null ? isNull(reports.branch) : eq(reports.branch, report.branch),
        isPastCursor(timeCursorOf(report.createdAt, report.id), reports.createdAt, reports.id),
      ),
    )
    .orderBy(...NEWEST_FIRST)
    .limit(1);
  return reportDetail.parse({ ...report, commitUrl: commitUrl(report), previous });
}
