import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgEnum, pgTable, text } from 'drizzle-orm/pg-core';
import { id, instant, instantNow } from './columns.ts';

/** At most one row. Without it, the defaults apply. */
export const instanceSettings = pgTable(
  'instance_settings',
  {
    id: boolean().primaryKey().default(true),
    signUpOpen: boolean().notNull().default(false),
    /** Tells whether a process has the secret with which stored things were encrypted. */
    secretFingerprint: text(),
  },
  (table) => [check('instance_settings_one_row', sql`${table.id}`)],
);

export const jobStatus = pgEnum('job_status', ['pending', 'done', 'failed']);

/** The record of background work. The queue only carries these rows' ids, so it may be lost. */
export const jobs = pgTable(
  'jobs',
  {
    id: id(),
    queue: text().notNull(),
    /** Encrypted JSON, erased when the job is done. */
    payload: text(),
    status: jobStatus().notNull().default('pending'),
    attempts: integer().notNull().default(0),
    error: text(),
    /** Of the request that caused it, for the log. */
    requestId: text(),
    createdAt: instantNow(),
    /** When the running attempt began. Null while the job waits. */
    startedAt: instant(),
    finishedAt: instant(),
  },
  (table) => [index().on(table.status, table.createdAt)],
);
