import { date, foreignKey, index, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { owningUserId } from './accounts.ts';
import { instant, instantNow } from './columns.ts';
import { members, owningOrganizationId } from './organizations.ts';

/** It belongs to the membership, so that it ends when the reader leaves the organization. */
export const digestSubscriptions = pgTable(
  'digest_subscriptions',
  {
    organizationId: uuid().notNull(),
    userId: uuid().notNull(),
    createdAt: instantNow(),
  },
  (table) => [
    primaryKey({ columns: [table.organizationId, table.userId] }),
    foreignKey({
      name: 'digest_subscriptions_member',
      columns: [table.organizationId, table.userId],
      foreignColumns: [members.organizationId, members.userId],
    }).onDelete('cascade'),
  ],
);

/** Whoever inserts the row records the job, so a reader gets a week's digest once. */
export const digestMailings = pgTable(
  'digest_mailings',
  {
    organizationId: owningOrganizationId(),
    userId: owningUserId(),
    /** The Monday on which the week began. */
    week: date().notNull(),
    /** Set while the mail server has refused each attempt of the last job. */
    retryAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.organizationId, table.userId, table.week] }),
    index().on(table.userId),
  ],
);
