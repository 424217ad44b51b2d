import type { ReviewIssue } from '@localens/engine/review';
import { type SQL, sql } from 'drizzle-orm';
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
import { authorId } from './accounts.ts';
import { id, instant, instantNow } from './columns.ts';
import { owningKeyId, owningProjectId, serialId } from './keys.ts';
import type { translations } from './translations.ts';

export const reviewScope = pgEnum('review_scope', ['unreviewed', 'machine', 'all']);
export const reviewRunStatus = pgEnum('review_run_status', [
  'queued',
  'running',
  'done',
  'failed',
  'cancelled',
]);
/** A `clean` verdict has nothing to decide on. The others are suggestions. */
export const verdictStatus = pgEnum('verdict_status', ['clean', 'open', 'accepted', 'rejected']);

const counter = () => integer().notNull().default(0);

export const reviewRuns = pgTable(
  'review_runs',
  {
    id: id(),
    projectId: owningProjectId(),
    languages: text().array().notNull(),
    scope: reviewScope().notNull(),
    minWords: integer().notNull(),
    status: reviewRunStatus().notNull().default('queued'),
    /** Whether it has one of its organization's slots, and so a job. */
    isAdmitted: boolean().notNull().default(false),
    /** Changes with each worker that takes it up, so that an earlier one can no longer write. */
    turnId: uuid(),
    isCancelling: boolean().notNull().default(false),
    total: integer().notNull(),
    reviewed: counter(),
    skipped: counter(),
    failed: counter(),
    suggestions: counter(),
    scoreSum: counter(),
    credits: counter(),
    failure: jsonb(),
    authorId: authorId(),
    authorName: text().notNull(),
    createdAt: instantNow(),
    /** When a worker last wrote to it. */
    touchedAt: instant(),
    finishedAt: instant(),
  },
  (table) => [
    index().on(table.projectId, table.createdAt),
    index().on(table.authorId),
    uniqueIndex('review_runs_one_at_a_time')
      .on(table.projectId)
      .where(sql`${table.finishedAt} is null`),
  ],
);

/** What a run has left to do. A row goes in the transaction that pays for its review. */
export const reviewTasks = pgTable(
  'review_tasks',
  {
    runId: uuid()
      .notNull()
      .references(() => reviewRuns.id, { onDelete: 'cascade' }),
    languageId: integer().notNull(),
    keyId: owningKeyId(),
    worstCase: integer().notNull(),
    /** It is passed over until the run is resumed. */
    hasFailed: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.runId, table.languageId, table.keyId] }), index().on(table.keyId)],
);

/** All of a translation that accepting a suggestion changes and undoing it puts back, besides its text. */
type Standing = Omit<
  typeof translations.$inferSelect,
  'keyId' | 'languageId' | 'text' | 'version' | 'findings' | 'updatedAt'
>;

const digestOf = (column: unknown): SQL => sql`md5(${column})`;

/** What the reviewer said of one text for one source. It holds only while both are the present ones. */
export const verdicts = pgTable(
  'verdicts',
  {
    id: serialId(),
    projectId: owningProjectId(),
    keyId: owningKeyId(),
    languageId: integer().notNull(),
    source: text().notNull(),
    text: text().notNull(),
    score: integer().notNull(),
    issues: jsonb().$type<ReviewIssue[]>().notNull(),
    /** Null if no polish was kept. */
    polishedText: text(),
    polishedScore: integer(),
    status: verdictStatus().notNull(),
    /** For undoing: the version that accepting wrote, and how the translation stood before. */
    acceptance: jsonb().$type<{ version: number; before: Standing }>(),
    decidedBy: text(),
    decidedAt: instant(),
    createdAt: instantNow(),
  },
  (table) => [
    uniqueIndex('verdicts_one_per_text').on(
      table.keyId,
      table.languageId,
      digestOf(table.source),
      digestOf(table.text),
    ),
    index('verdicts_worst_first').on(table.projectId, table.status, table.score, table.id),
  ],
);
