import { desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { analyses, contextSources, sourceKind, sourceSchedule } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { type Analysis, analysisSummary, summarizeAnalysis } from './analysisSummary.ts';
import type { Source } from './findSource.ts';

export const sourceSummary = z.object({
  id: z.string(),
  kind: z.enum(sourceKind.enumValues),
  url: z.string(),
  maxPages: z.int(),
  screenshots: z.boolean(),
  branch: z.string().nullable(),
  folder: z.string().nullable(),
  hasToken: z.boolean(),
  schedule: z.enum(sourceSchedule.enumValues),
  nextRunAt: z.date().nullable(),
  latestAnalysis: analysisSummary.nullable(),
});
export type SourceSummary = z.infer<typeof sourceSummary>;

function loadLatestAnalyses(db: Database, sources: Source[]): Promise<Analysis[]> {
  const ids = sources.map(({ id }) => id);
  return db
    .selectDistinctOn([analyses.sourceId])
    .from(analyses)
    .where(isAmong(analyses.sourceId, ids))
    .orderBy(analyses.sourceId, desc(analyses.createdAt));
}

function summarizeSource({ token, ...source }: Source, latest: Analysis[]): SourceSummary {
  const analysis = latest.find(({ sourceId }) => sourceId === source.id);
  const latestAnalysis = analysis ? summarizeAnalysis(analysis, source.kind) : null;
  return sourceSummary.parse({ ...source, hasToken: token !== null, latestAnalysis });
}

export async function describeSource(db: Database, source: Source): Promise<SourceSummary> {
  return summarizeSource(source, await loadLatestAnalyses(db, [source]));
}

export async function listSources(context: Context, input: ProjectRef): Promise<SourceSummary[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const sources = await context.db
    .select()
    .from(contextSources)
    .where(eq(contextSources.projectId, project.id))
    .orderBy(contextSources.createdAt, contextSources.id);
  const latest = await loadLatestAnalyses(context.db, sources);
  return sources.map((source) => summarizeSource(source, latest));
}
