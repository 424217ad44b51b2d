import type { QaSettings } from '@localens/engine/qa';
import type { Dialect } from '@localens/engine/strings';
import { bigint, boolean, index, integer, jsonb, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { authorId } from './accounts.ts';
import { id, instant, instantNow } from './columns.ts';
import { owningOrganizationId, role } from './organizations.ts';

export const projects = pgTable(
  'projects',
  {
    id: id(),
    organizationId: owningOrganizationId(),
    slug: text().notNull(),
    name: text().notNull(),
    /** Overrides the remote that reports name. */
    repositoryUrl: text(),
    defaultBranch: text(),
    /** How its messages are read. Null until a push or an import tells. */
    dialect: jsonb().$type<Dialect>(),
    qaSettings: jsonb().$type<QaSettings>().notNull().default({}),
    publishSettings: jsonb().notNull().default({}),
    /** While texts are being judged again by new settings: the last key that is done. */
    recheckedUpTo: bigint({ mode: 'number' }),
    /** New with each change of the approved terms. Unlike a counter, it never returns after a rollback. */
    glossaryStamp: uuid(),
    /** Whether anyone may load the badge with its score. */
    isBadgePublic: boolean().notNull().default(false),
    /** How long a report keeps its findings. Null is for ever. */
    findingsKeptDays: integer().default(180),
    createdAt: instantNow(),
  },
  (table) => [unique('projects_slug_in_organization').on(table.organizationId, table.slug)],
);

export const apiKeys = pgTable(
  'api_keys',
  {
    id: id(),
    organizationId: owningOrganizationId(),
    /** Null for a key that reaches the whole organization. */
    projectId: uuid().references(() => projects.id, { onDelete: 'cascade' }),
    name: text().notNull(),
    role: role().notNull(),
    secretHash: text().notNull().unique(),
    /** The first characters, by which people recognise a key. */
    prefix: text().notNull(),
    createdBy: authorId(),
    lastUsedAt: instant(),
    revokedAt: instant(),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.organizationId), index().on(table.projectId), index().on(table.createdBy)],
);
