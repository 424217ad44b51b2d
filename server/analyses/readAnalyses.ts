import { and, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { analyses, analysisPages, contextSources, pageChange, reports, terms } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { type Page, pageSizeField, projectRef, serialCursorField, toPage } from '../fields.ts';
import { type ReportSummary, summaryColumns } from '../reports/reportSummary.ts';
import { isPastCursor, timeCursorField, timeCursorOf } from '../timeCursor.ts';
import { type Analysis, type AnalysisSummary, readingOf, summarizeAnalysis } from './analysisSummary.ts';
import type { Source } from './findSource.ts';
import type { Problem } from './problems.ts';
import type { Reading } from './Reading.ts';

export const analysisRef = projectRef.extend({ analysis: z.uuid() });
export type AnalysisRef = z.infer<typeof analysisRef>;

export const listAnalysesInput = projectRef.extend({
  source: z.uuid().optional(),
  cursor: timeCursorField,
  limit: pageSizeField(20),
});
export const listPagesInput = analysisRef.extend({
  change: z.enum(pageChange.enumValues).optional(),
  cursor: serialCursorField,
  limit: pageSizeField(50),
});

export const analysisPage = z.object({
  url: z.string().describe("For a repository, a file's path."),
  title: z.string(),
  change: z.enum(pageChange.enumValues),
  keysShown: z.int().describe("How many of the project's keys its screenshot shows."),
});

interface AnalysisDetails extends AnalysisSummary {
  problems: Problem[];
  viaFirecrawl: boolean;
  isPruned: boolean;
  repository: NonNullable<Reading['repository']> | null;
  report: ReportSummary | null;
  /** Those that it was the first to propose, the best first, as they stand now. */
  terms: Pick<typeof terms.$inferSelect, 'term' | 'status'>[];
}

async function findAnalysis(
  context: Context,
  ref: AnalysisRef,
): Promise<{ analysis: Analysis; kind: Source['kind']; projectId: string }> {
  const { project } = await authorizeProject(context, ref, 'project.read');
  const [found] = await context.db
    .select({ analysis: analyses, kind: contextSources.kind, projectId: contextSources.projectId })
    .from(analyses)
    .innerJoin(contextSources, eq(contextSources.id, analyses.sourceId))
    .where(and(eq(contextSources.projectId, project.id), eq(analyses.id, ref.analysis)));
  if (found) return found;
  throw new AppError('not_found', 'This project has no such analysis. Its source may have been removed.');
}

export async function getAnalysis(context: Context, input: AnalysisRef): Promise<AnalysisSummary> {
  const { analysis, kind } = await findAnalysis(context, input);
  return summarizeAnalysis(analysis, kind);
}

export async function getAnalysisDetails(context: Context, input: AnalysisRef): Promise<AnalysisDetails> {
  const { db } = context;
  const { analysis, kind, projectId } = await findAnalysis(context, input);
  const { problems = [], viaFirecrawl = false, repository = null } = readingOf(analysis) ?? {};
  const { reportId, isPruned } = analysis;
  const [report = null] = reportId
    ? await db.select(summaryColumns).from(reports).where(eq(reports.id, reportId))
    : [];
  return {
    ...summarizeAnalysis(analysis, kind),
    problems,
    viaFirecrawl,
    isPruned,
    repository,
    report,
    terms: await db
      .select({ term: terms.term, status: terms.status })
      .from(terms)
      .where(and(eq(terms.projectId, projectId), eq(terms.analysisId, analysis.id)))
      .orderBy(desc(terms.priority), terms.identity),
  };
}

export async function listAnalyses(
  context: Context,
  input: z.infer<typeof listAnalysesInput>,
): Promise<Page<AnalysisSummary>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { source, cursor, limit } = input;
  const rows = await context.db
    .select({ analysis: analyses, kind: contextSources.kind })
    .from(analyses)
    .innerJoin(contextSources, eq(contextSources.id, analyses.sourceId))
    .where(
      and(
        eq(contextSources.projectId, project.id),
        source ? eq(analyses.sourceId, source) : undefined,
        isPastCursor(cursor, analyses.createdAt, analyses.id),
      ),
    )
    .orderBy(desc(analyses.createdAt), desc(analyses.id))
    .limit(limit + 1);
  const summaries = rows.map(({ analysis, kind }) => summarizeAnalysis(analysis, kind));
  return toPage(summaries, limit, (last) => timeCursorOf(last.createdAt, last.id));
}

/** What is new comes first, and what is unchanged last. */
export async function listAnalysisPages(
  context: Context,
  input: z.infer<typeof listPagesInput>,
): Promise<Page<z.infer<typeof analysisPage>>> {
  const { analysis } = await findAnalysis(context, input);
  const { url, title, change, keysShown } = analysisPages;
  const offset = Number(input.cursor ?? 0);
  const rows = await context.db
    .select({ url, title, change, keysShown })
    .from(analysisPages)
    .where(and(eq(analysisPages.analysisId, analysis.id), input.change && eq(change, input.change)))
    .orderBy(change, url)
    .offset(offset)
    .limit(input.limit + 1);
  return toPage(rows, input.limit, () => offset + input.limit);
}
