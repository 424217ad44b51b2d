import type { IssueType } from '@localens/engine/review';
import { index, jsonb, pgTable, primaryKey, smallint, text } from 'drizzle-orm/pg-core';
import { instantNow } from './columns.ts';
import { owningProjectId, serialId } from './keys.ts';
import { owningOrganizationId } from './organizations.ts';

/** One row for each review that was made for a project, by whatever route. */
export const reviewScores = pgTable(
  'review_scores',
  {
    id: serialId(),
    projectId: owningProjectId(),
    /** As the project spells it, if it has the language. */
    locale: text().notNull(),
    /** Of the text as it was given. */
    score: smallint().notNull(),
    /** Null unless a polish was kept. */
    polishedScore: smallint(),
    /** One entry for each issue. */
    issueTypes: text().array().$type<IssueType[]>().notNull(),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.projectId, table.createdAt)],
);

/** Reviews that were asked for with an idempotency key, until they expire. */
export const reviewReceipts = pgTable(
  'review_receipts',
  {
    organizationId: owningOrganizationId(),
    /** Of the key and the request. */
    digest: text().notNull(),
    review: jsonb().notNull(),
    createdAt: instantNow(),
  },
  (table) => [
    primaryKey({ columns: [table.organizationId, table.digest] }),
    index().on(table.organizationId, table.createdAt),
  ],
);
