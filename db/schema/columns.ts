import { customType, timestamp, uuid } from 'drizzle-orm/pg-core';

export const id = () => uuid().primaryKey().defaultRandom();

/** Milliseconds, like a JavaScript date, so that a value read back compares equal in a cursor. */
export const instant = () => timestamp({ withTimezone: true, precision: 3 });

export const instantNow = () => instant().notNull().defaultNow();

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });
