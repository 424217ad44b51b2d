import { pgEnum, pgTable } from 'drizzle-orm/pg-core';
import { owningProjectId } from './keys.ts';

export const sampleStep = pgEnum('sample_step', [
  'checking',
  'pushing',
  'learning',
  'publishing',
  'done',
  'failed',
]);
export type SampleStep = (typeof sampleStep.enumValues)[number];

/** The projects that are samples, and how far the making of each has come. */
export const samples = pgTable('samples', {
  projectId: owningProjectId().primaryKey(),
  step: sampleStep().notNull().default('checking'),
});
