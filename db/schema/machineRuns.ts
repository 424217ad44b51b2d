import type { EngineId } from '@localens/engine/translate';
import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgEnum, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { authorId } from './accounts.ts';
import { id, instant, instantNow } from './columns.ts';
import { owningKeyId, owningProjectId } from './keys.ts';
import { translationState } from './translations.ts';

export const machineRunStatus = pgEnum('machine_run_status', [
  'queued',
  'running',
  'done',
  'failed',
  'cancelled',
]);
export const machineRunReplace = pgEnum('machine_run_replace', ['outdated', 'machine', 'all']);

const counter = () => integer().notNull().default(0);

export const machineRuns = pgTable(
  'machine_runs',
  {
    id: id(),
    projectId: owningProjectId(),
    engine: text().$type<EngineId>().notNull(),
    languages: text().array().notNull(),
    replace: machineRunReplace().notNull(),
    status: machineRunStatus().notNull().default('queued'),
    /** Started with a key for one project, so the memory of the others is closed to it. */
    isConfined: boolean().notNull().default(false),
    isListed: boolean().notNull().default(true),
    /** Whether it has one of its organization's slots, and so a job. */
    isAdmitted: boolean().notNull().default(false),
    /** Each batch is a job, which may write only while this is the step that it was made for. */
    step: counter(),
    total: integer().notNull(),
    translated: counter(),
    fromMemory: counter(),
    skipped: counter(),
    failed: counter(),
    credits: counter(),
    /** The run whose unsaved results it may take up for free: itself, or the first one that it retries. */
    resumes: uuid().notNull(),
    failure: jsonb(),
    authorId: authorId(),
    authorName: text().notNull(),
    createdAt: instantNow(),
    finishedAt: instant(),
  },
  (table) => [
    index().on(table.projectId, table.createdAt),
    index().on(table.authorId),
    index('machine_runs_open')
      .on(table.projectId)
      .where(sql`${table.finishedAt} is null`),
  ],
);

/** What a run has left to do, and what failed. A string that is translated or skipped leaves this table. */
export const machineRunStrings = pgTable(
  'machine_run_strings',
  {
    runId: uuid()
      .notNull()
      .references(() => machineRuns.id, { onDelete: 'cascade' }),
    languageId: integer().notNull(),
    /** It has a text for its present source, so the engine is asked anew. */
    isAgain: boolean().notNull(),
    keyId: owningKeyId(),
    /** Of the translation when the run was started. */
    version: integer().notNull(),
    state: translationState().notNull(),
    problems: jsonb().$type<string[]>(),
  },
  (table) => [
    primaryKey({ columns: [table.runId, table.languageId, table.isAgain, table.keyId] }),
    index().on(table.keyId),
  ],
);
