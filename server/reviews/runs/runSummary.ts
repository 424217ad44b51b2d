import { z } from 'zod';
import { type reviewRuns, reviewRunStatus, reviewScope } from '#db/schema/index.ts';
import { failureSchema } from '../../connections/failure.ts';

export type ReviewRun = typeof reviewRuns.$inferSelect;

const runFailure = z.object({
  reason: z.enum([
    ...failureSchema.shape.reason.options,
    'out_of_credits',
    'no_model',
    'interrupted',
    'internal',
  ]),
  message: z.string().describe('The cause and the remedy.'),
  detail: z.string().describe("The provider's own words, if any."),
});
export type RunFailure = z.infer<typeof runFailure>;

export const runSummary = z.object({
  id: z.uuid(),
  status: z.enum(reviewRunStatus.enumValues),
  isCancelling: z.boolean(),
  languages: z.array(z.string()),
  scope: z.enum(reviewScope.enumValues),
  minWords: z.int(),
  total: z.int(),
  reviewed: z.int(),
  skipped: z.int().describe('Deleted, emptied or decided on since the run began.'),
  failed: z.int().describe('The model gave no usable answer for these. They cost nothing.'),
  suggestions: z.int(),
  averageScore: z.number().nullable(),
  credits: z.int(),
  failure: runFailure.nullable().describe('Why the run failed, or else why its last text did.'),
  startedBy: z.string(),
  createdAt: z.date(),
  finishedAt: z.date().nullable(),
});
export type RunSummary = z.infer<typeof runSummary>;

export function summarizeRun(run: ReviewRun): RunSummary {
  return runSummary.parse({
    ...run,
    averageScore: run.reviewed > 0 ? Math.floor((run.scoreSum * 10) / run.reviewed) / 10 : null,
    startedBy: run.authorName,
  });
}
