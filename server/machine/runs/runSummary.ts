import { ENGINE_IDS } from '@localens/engine/translate';
import { z } from 'zod';
import { machineRunReplace, type machineRuns, machineRunStatus } from '#db/schema/index.ts';

export type MachineRun = typeof machineRuns.$inferSelect;

export const runFailure = z.object({
  reason: z.enum([
    'out_of_credits',
    'no_model',
    'no_engine',
    'engine_failed',
    'rate_limited',
    'interrupted',
    'internal',
  ]),
  message: z.string(),
});
export type RunFailure = z.infer<typeof runFailure>;

export const runSummary = z.object({
  id: z.string(),
  engine: z.enum(ENGINE_IDS),
  languages: z.array(z.string()),
  replace: z.enum(machineRunReplace.enumValues),
  status: z.enum(machineRunStatus.enumValues).describe('A run is done even if some of its strings failed.'),
  total: z.int().describe('Strings: a key counts once for each language.'),
  translated: z.int(),
  fromMemory: z.int().describe('Those of the translated that the translation memory gave.'),
  skipped: z.int().describe('They or their source changed while the run was under way.'),
  failed: z.int(),
  credits: z.int().describe('What it has been charged so far.'),
  failure: runFailure.nullable().describe('Why the run as a whole failed.'),
  authorId: z.string().nullable(),
  authorName: z.string(),
  createdAt: z.date(),
  finishedAt: z.date().nullable(),
});
export type RunSummary = z.infer<typeof runSummary>;
