import { desc } from 'drizzle-orm';
import { z } from 'zod';
import { reports, reportSource } from '#db/schema/index.ts';

export const sourceField = z.enum(reportSource.enumValues);
const categoryScore = z.number().nullable();

export const reportSummary = z.object({
  id: z.string(),
  source: sourceField.describe('The tool that scored it. Their formulas differ.'),
  score: z.number(),
  passed: z.boolean(),
  threshold: z.number(),
  categories: z.object({
    coverage: categoryScore,
    quality: categoryScore,
    structure: categoryScore,
    code: categoryScore,
  }),
  errors: z.int(),
  warnings: z.int(),
  infos: z.int(),
  branch: z.string().nullable(),
  commit: z.string().nullable(),
  findingsPrunedAt: z
    .date()
    .nullable()
    .describe('When retention deleted its findings. Scores and counts stay.'),
  createdAt: z.date(),
});
export type ReportSummary = z.infer<typeof reportSummary>;

export const summaryColumns = {
  id: reports.id,
  source: reports.source,
  score: reports.score,
  passed: reports.passed,
  threshold: reports.threshold,
  categories: reports.categories,
  errors: reports.errors,
  warnings: reports.warnings,
  infos: reports.infos,
  branch: reports.branch,
  commit: reports.commit,
  findingsPrunedAt: reports.findingsPrunedAt,
  createdAt: reports.createdAt,
};

export const NEWEST_FIRST = [desc(reports.createdAt), desc(reports.id)];
