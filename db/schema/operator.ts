import { integer, pgEnum, pgTable, text } from 'drizzle-orm/pg-core';
import { id, instantNow } from './columns.ts';

export const processRole = pgEnum('process_role', ['all', 'web', 'worker']);

/** The server's processes. Each renews its row while it runs, and deletes it when it stops in good order. */
export const processes = pgTable('processes', {
  id: id(),
  role: processRole().notNull(),
  hostname: text().notNull(),
  port: integer().notNull(),
  pid: integer().notNull(),
  version: text().notNull(),
  startedAt: instantNow(),
  seenAt: instantNow(),
});
