import type { KeyContext, PluralForm } from '@localens/engine/strings';
import { type SQL, sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { charactersOf } from '../characters.ts';
import { instant, instantNow } from './columns.ts';
import { projects } from './projects.ts';

export const owningProjectId = () =>
  uuid()
    .notNull()
    .references(() => projects.id, { onDelete: 'cascade' });

export const serialId = () => bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity();

/**
 * Finds a project's keys by their source text. The project is in the digest and not beside it, or the planner
 * would take a new project for tiny and read all of its keys for each text.
 */
export const sourceDigest = (projectId: unknown, source: unknown): SQL =>
  sql`md5(${projectId}::text || ${source})`;

export const languages = pgTable(
  'languages',
  {
    id: integer().primaryKey().generatedByDefaultAsIdentity(),
    projectId: owningProjectId(),
    /** As the project's files spell it. */
    code: text().notNull(),
    isSource: boolean().notNull().default(false),
    /** A removed language is hidden and kept up to date, so that adding it again brings all of it back. */
    removedAt: instant(),
    createdAt: instantNow(),
  },
  (table) => [
    uniqueIndex('languages_one_spelling').on(table.projectId, sql`lower(replace(${table.code}, '_', '-'))`),
    uniqueIndex('languages_one_source')
      .on(table.projectId)
      .where(sql`${table.isSource}`),
  ],
);

export const keys = pgTable(
  'keys',
  {
    /** Keys are listed in this order, which is that of the source file when they first arrived. */
    id: serialId(),
    projectId: owningProjectId(),
    /** A digest of the project, the namespace and the path, which can be too long for an index. */
    identity: uuid().notNull().unique(),
    namespace: text().notNull(),
    path: jsonb().$type<readonly string[]>().notNull(),
    /** The path, joined with dots. */
    name: text().notNull(),
    /** A copy of the source language's text, for search and translation memory. */
    source: text().notNull(),
    /** For a plural form that the source language lacks: the form whose text stands in. */
    sourceKeyId: bigint({ mode: 'number' }),
    isJson: boolean().notNull(),
    plural: jsonb().$type<PluralForm>(),
    context: jsonb().$type<KeyContext>().notNull(),
    isCritical: boolean().notNull(),
    isInFiles: boolean().notNull(),
    deletedAt: instant(),
    /** It was deleted because the files lost it, so it returns when they have it again. */
    isPruned: boolean().notNull(),
    createdAt: instantNow(),
  },
  (table) => [
    index('keys_in_order').on(table.projectId, table.id),
    index('keys_by_namespace').on(table.projectId, table.namespace, table.id),
    index('keys_by_source').on(sourceDigest(table.projectId, table.source), table.id),
    index('keys_borrowing_source')
      .on(table.sourceKeyId)
      .where(sql`${table.sourceKeyId} is not null`),
    index('keys_critical')
      .on(table.projectId, table.id)
      .where(sql`${table.isCritical}`),
    index('keys_deleted')
      .on(table.projectId, table.id)
      .where(sql`${table.deletedAt} is not null`),
    index('keys_search').using(
      'gin',
      table.projectId,
      table.name.op('gin_trgm_ops'),
      table.source.op('gin_trgm_ops'),
    ),
    index('keys_short_search').using(
      'gin',
      table.projectId,
      charactersOf(table.name),
      charactersOf(table.source),
    ),
  ],
);

export const owningKeyId = () =>
  bigint({ mode: 'number' })
    .notNull()
    .references(() => keys.id, { onDelete: 'cascade' });
