import { index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { instantNow } from './columns.ts';
import { owningOrganizationId } from './organizations.ts';

/** Translations that were paid for, so that the same request again is free. */
export const keptResults = pgTable(
  'kept_results',
  {
    organizationId: owningOrganizationId(),
    /** Of the item, the engine and all that the engine was told. */
    digest: text().notNull(),
    text: text().notNull(),
    /** The value with which a fresh translation was asked for. */
    fresh: text(),
    createdAt: instantNow(),
  },
  (table) => [
    primaryKey({ columns: [table.organizationId, table.digest] }),
    index('kept_results_by_age').on(table.createdAt),
  ],
);
