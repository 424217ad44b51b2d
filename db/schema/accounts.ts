// better-auth reads and writes all but the last of these tables, and dictates their fields.
import { sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { id, instant, instantNow } from './columns.ts';

export const users = pgTable(
  'users',
  {
    id: id(),
    name: text().notNull(),
    email: text().notNull().unique(),
    emailVerified: boolean().notNull().default(false),
    image: text(),
    isOperator: boolean().notNull().default(false),
    /** Nobody whom the operator trusts let this account in, so the organizations that it makes start without credits. */
    isMetered: boolean().notNull().default(false),
    /** The language in which they last opened the dashboard. */
    locale: text(),
    createdAt: instantNow(),
    updatedAt: instantNow(),
  },
  // Of two people who race to be the first account, one wins.
  (table) => [
    uniqueIndex('users_one_operator')
      .on(table.isOperator)
      .where(sql`${table.isOperator}`),
  ],
);

export const owningUserId = () =>
  uuid()
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' });

export const authorId = () => uuid().references(() => users.id, { onDelete: 'set null' });

export const sessions = pgTable(
  'sessions',
  {
    id: id(),
    userId: owningUserId(),
    token: text().notNull().unique(),
    ipAddress: text(),
    userAgent: text(),
    expiresAt: instant().notNull(),
    createdAt: instantNow(),
    updatedAt: instantNow(),
  },
  (table) => [index().on(table.userId)],
);

export const credentials = pgTable(
  'credentials',
  {
    id: id(),
    userId: owningUserId(),
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: instant(),
    refreshTokenExpiresAt: instant(),
    scope: text(),
    createdAt: instantNow(),
    updatedAt: instantNow(),
  },
  (table) => [index().on(table.userId)],
);

export const verifications = pgTable(
  'verifications',
  {
    id: id(),
    identifier: text().notNull(),
    value: text().notNull(),
    expiresAt: instant().notNull(),
    createdAt: instantNow(),
    updatedAt: instantNow(),
  },
  (table) => [index().on(table.identifier)],
);

export const deviceCodes = pgTable(
  'device_codes',
  {
    id: id(),
    deviceCode: text().notNull().unique(),
    userCode: text().notNull().unique(),
    userId: uuid().references(() => users.id, { onDelete: 'cascade' }),
    status: text().notNull(),
    clientId: text(),
    scope: text(),
    pollingInterval: integer(),
    lastPolledAt: instant(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.userId)],
);

/** What `localens login` saves: a key that acts as its user. */
export const personalTokens = pgTable(
  'personal_tokens',
  {
    id: id(),
    userId: owningUserId(),
    name: text().notNull(),
    secretHash: text().notNull().unique(),
    lastUsedAt: instant(),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.userId)],
);
