import { z } from 'zod';
import { type analyses, analysisStatus, sourceKind } from '#db/schema/index.ts';
import { failureSchema } from '../connections/failure.ts';
import type { Source } from './findSource.ts';
import { problemSchema } from './problems.ts';
import type { Reading } from './Reading.ts';

export type Analysis = typeof analyses.$inferSelect;

/** What an analysis loses when it ends. */
export const ENDED = { phase: null, currentUrl: null, isCancelling: false };

const phase = z.enum(['discovering', 'reading', 'cloning', 'scanning', 'terms', 'refining', 'saving']);
export type Phase = z.infer<typeof phase>;

const analysisResult = z.object({
  isFirst: z.boolean().describe('Nothing of the source had been read before, so every page is new.'),
  pages: z.object({ new: z.int(), changed: z.int(), gone: z.int(), unchanged: z.int() }),
  screenshots: z.int(),
  termsAdded: z.int(),
  isRefined: z.boolean().describe('A model went through the terms.'),
  modelFailure: failureSchema.nullable().describe('Why it did not. The terms are proposed all the same.'),
});
export type AnalysisResult = z.infer<typeof analysisResult>;

export const analysisSummary = z.object({
  id: z.string(),
  sourceId: z.string(),
  kind: z.enum(sourceKind.enumValues),
  url: z.string(),
  status: z.enum(analysisStatus.enumValues),
  isCancelling: z.boolean(),
  phase: phase.nullable(),
  pagesRead: z.int().describe('For a repository, the files with text.'),
  pagesExpected: z.int().nullable(),
  currentUrl: z.string().nullable(),
  limitReached: z.enum(['page_limit', 'time_limit']).nullable(),
  failure: problemSchema.nullable(),
  result: analysisResult
    .nullable()
    .describe('A failed or cancelled analysis has one too, if it read anything.'),
  reportId: z.string().nullable().describe("A repository's health report."),
  startedBy: z.string().nullable().describe('Null when the schedule started it.'),
  createdAt: z.date(),
  startedAt: z.date().nullable(),
  finishedAt: z.date().nullable(),
});
export type AnalysisSummary = z.infer<typeof analysisSummary>;

export function readingOf(analysis: Analysis): Reading | null {
  return analysis.reading as Reading | null;
}

export function summarizeAnalysis(analysis: Analysis, kind: Source['kind']): AnalysisSummary {
  const ending = readingOf(analysis)?.ending;
  return analysisSummary.parse({
    ...analysis,
    kind,
    limitReached: ending === 'page_limit' || ending === 'time_limit' ? ending : null,
  });
}
