import type { TextBlock } from '@localens/engine/terms';
import { sql } from 'drizzle-orm';
import {
  boolean,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { id, instant, instantNow } from './columns.ts';
import { projects } from './projects.ts';
import { reports } from './reports.ts';

export const sourceKind = pgEnum('source_kind', ['website', 'repository']);
export const sourceSchedule = pgEnum('source_schedule', ['never', 'daily', 'weekly', 'monthly']);
export const analysisStatus = pgEnum('analysis_status', ['queued', 'running', 'done', 'failed', 'cancelled']);
export const pageChange = pgEnum('page_change', ['new', 'changed', 'gone', 'unchanged']);

export const contextSources = pgTable(
  'context_sources',
  {
    id: id(),
    projectId: uuid()
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    kind: sourceKind().notNull(),
    url: text().notNull(),
    maxPages: integer().notNull().default(100),
    screenshots: boolean().notNull().default(true),
    branch: text(),
    folder: text(),
    /** Encrypted. */
    token: text(),
    schedule: sourceSchedule().notNull().default('never'),
    nextRunAt: instant(),
    /** Whether a model has seen its terms. Until one has, an unchanged source is still worth showing to one. */
    isRefined: boolean().notNull().default(false),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.projectId), index().on(table.nextRunAt)],
);

const owningSourceId = () =>
  uuid()
    .notNull()
    .references(() => contextSources.id, { onDelete: 'cascade' });

/** Each page or file as it was last read, which the next analysis is compared with. */
export const sourcePages = pgTable(
  'source_pages',
  {
    sourceId: owningSourceId(),
    url: text().notNull(),
    title: text().notNull(),
    language: text(),
    digest: text().notNull(),
    blocks: jsonb().$type<TextBlock[]>().notNull(),
    readAt: instantNow(),
  },
  (table) => [primaryKey({ columns: [table.sourceId, table.url] })],
);

export const analyses = pgTable(
  'analyses',
  {
    id: id(),
    sourceId: owningSourceId(),
    /** The source's, at the time. */
    url: text().notNull(),
    status: analysisStatus().notNull().default('queued'),
    /** Null when the schedule started it. */
    startedBy: text(),
    /** Whether it has one of its organization's slots, and so a job. */
    isAdmitted: boolean().notNull().default(false),
    /** Changes with each worker that takes it up, so that an earlier one can no longer write. */
    runId: uuid(),
    isCancelling: boolean().notNull().default(false),
    phase: text(),
    pagesRead: integer().notNull().default(0),
    pagesExpected: integer(),
    currentUrl: text(),
    firecrawlId: text(),
    /** How reading ended. Once it is set, a worker that takes over does not read again. */
    reading: jsonb(),
    failure: jsonb(),
    result: jsonb(),
    reportId: uuid().references(() => reports.id, { onDelete: 'set null' }),
    /** Whether its list of pages has been deleted. */
    isPruned: boolean().notNull().default(false),
    createdAt: instantNow(),
    startedAt: instant(),
    finishedAt: instant(),
  },
  (table) => [
    index().on(table.sourceId, table.createdAt),
    index().on(table.reportId),
    uniqueIndex('analyses_one_at_a_time')
      .on(table.sourceId)
      .where(sql`${table.finishedAt} is null`),
  ],
);

export const analysisPages = pgTable(
  'analysis_pages',
  {
    analysisId: uuid()
      .notNull()
      .references(() => analyses.id, { onDelete: 'cascade' }),
    url: text().notNull(),
    title: text().notNull(),
    language: text(),
    digest: text().notNull(),
    change: pageChange().notNull(),
    /** Until the analysis ends, when the text moves to `sourcePages`. */
    blocks: jsonb().$type<TextBlock[]>(),
    keysShown: integer().notNull().default(0),
  },
  (table) => [primaryKey({ columns: [table.analysisId, table.url] })],
);

export type ProfileOrigin = 'statistics' | 'model' | 'person';

interface ProfileValue<Value> {
  value: Value;
  origin: ProfileOrigin;
}

export const contextProfiles = pgTable('context_profiles', {
  projectId: uuid()
    .primaryKey()
    .references(() => projects.id, { onDelete: 'cascade' }),
  fields: jsonb()
    .$type<Partial<Record<'product' | 'audience' | 'tone' | 'stack', ProfileValue<string>>>>()
    .notNull()
    .default({}),
  /** Who last chose each language's formality here. The one in force is in the project's `qaSettings`. */
  formalityChoices: jsonb()
    .$type<Record<string, ProfileValue<'formal' | 'informal' | null>>>()
    .notNull()
    .default({}),
});
