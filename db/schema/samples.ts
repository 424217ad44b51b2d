import { pgEnum, pgTable, unique } from 'drizzle-orm/pg-core';
import { owningProjectId } from './keys.ts';
import { owningOrganizationId } from './organizations.ts';

export const sampleStep = pgEnum('sample_step', [
  'checking',
  'pushing',
  'learning',
  'publishing',
  'done',
  'failed',
]);
export type SampleStep = (typeof sampleStep.enumValues)[number];

/** Which of an organization's projects is its sample, and how far the making of it has come. */
export const samples = pgTable(
  'samples',
  {
    projectId: owningProjectId().primaryKey(),
    organizationId: owningOrganizationId(),
    step: sampleStep().notNull().default('checking'),
  },
  (table) => [unique('samples_one_in_organization').on(table.organizationId)],
);
