import { bigint, doublePrecision, pgTable, text } from 'drizzle-orm/pg-core';
import { id } from './columns.ts';

export const rateLimits = pgTable('rate_limits', {
  id: id(),
  key: text().notNull().unique(),
  /** As it stood at the last request. It drains from then on. */
  count: doublePrecision().notNull(),
  /** In milliseconds since 1970. */
  lastRequest: bigint({ mode: 'number' }).notNull(),
});
