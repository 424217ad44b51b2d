import { index, jsonb, pgEnum, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { authorId, owningUserId } from './accounts.ts';
import { id, instant, instantNow } from './columns.ts';

export const role = pgEnum('role', ['owner', 'admin', 'developer', 'reviewer', 'translator']);

/** The organization as it was while its projects were in use. */
export interface Deletion {
  organizationId: string;
  slug: string;
}

export const organizations = pgTable('organizations', {
  id: id(),
  slug: text().notNull().unique(),
  name: text().notNull(),
  /** Set while it is being purged. It then has no members and no keys, and a slug that nobody can guess. */
  deletion: jsonb().$type<Deletion>(),
  createdAt: instantNow(),
});

export const owningOrganizationId = () =>
  uuid()
    .notNull()
    .references(() => organizations.id, { onDelete: 'cascade' });

export const members = pgTable(
  'members',
  {
    organizationId: owningOrganizationId(),
    userId: owningUserId(),
    role: role().notNull(),
    createdAt: instantNow(),
  },
  (table) => [primaryKey({ columns: [table.organizationId, table.userId] }), index().on(table.userId)],
);

/** An invitation is deleted when it is accepted or revoked. */
export const invitations = pgTable(
  'invitations',
  {
    id: id(),
    organizationId: owningOrganizationId(),
    secretHash: text().notNull().unique(),
    role: role().notNull(),
    /** When set, only this address may accept. */
    email: text(),
    invitedBy: authorId(),
    expiresAt: instant().notNull(),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.organizationId), index().on(table.invitedBy)],
);
