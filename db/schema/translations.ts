import type { QaFinding } from '@localens/engine/qa';
import type { EngineId } from '@localens/engine/translate';
import { sql } from 'drizzle-orm';
import {
  boolean,
  date,
  type ExtraConfigColumn,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { charactersOf } from '../characters.ts';
import { authorId } from './accounts.ts';
import { instant, instantNow } from './columns.ts';
import { languages, owningKeyId, serialId } from './keys.ts';

export const translationState = pgEnum('translation_state', [
  'untranslated',
  'draft',
  'reviewed',
  'approved',
]);
export const textOrigin = pgEnum('text_origin', ['person', 'push', 'import', 'machine']);

/** What made a machine text, where that is known. */
const textEngine = () => text().$type<EngineId | 'memory'>();

/**
 * One row for each key and each language that needs it, the source included, translated or not, so that every
 * filter is an index scan. Here and below, a language's id has no foreign key: checking one would slow a large
 * push, and a language is only ever deleted with its project's keys.
 */
export const translations = pgTable(
  'translations',
  {
    keyId: owningKeyId(),
    languageId: integer().notNull(),
    text: text(),
    state: translationState().notNull(),
    /** Counts the changes of the text. */
    version: integer().notNull(),
    /** The source text that it was written for, while that is not the present one. */
    outdatedFrom: text(),
    origin: textOrigin(),
    engine: textEngine(),
    /** Whose work it is: a person's id, or else its origin. */
    credit: text(),
    /** Who first delivered it for the present source, in the same form. */
    deliveredBy: text(),
    /** It was changed after that delivery. */
    isEdited: boolean().notNull(),
    approverIds: uuid().array().notNull(),
    /** Null if there are none, here and in `dismissed`. */
    findings: jsonb().$type<QaFinding[]>(),
    dismissed: jsonb().$type<QaFinding[]>(),
    isInFiles: boolean().notNull(),
    updatedAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.keyId, table.languageId] }),
    index('translations_by_state').on(table.languageId, table.state, table.keyId),
    index('translations_outdated')
      .on(table.languageId, table.keyId)
      .where(sql`${table.outdatedFrom} is not null`),
    index('translations_with_findings')
      .on(table.languageId, table.keyId)
      .where(sql`${table.findings} is not null`),
    index('translations_by_finding')
      .using('gin', table.languageId, table.findings.op('jsonb_path_ops'))
      .where(sql`${table.findings} is not null`),
    index('translations_by_machine')
      .on(table.languageId, table.keyId)
      .where(sql`${table.origin} = 'machine'`),
    index('translations_search')
      .using('gin', table.languageId, table.text.op('gin_trgm_ops'))
      .where(sql`${table.text} is not null`),
    index('translations_short_search')
      .using('gin', table.languageId, charactersOf(table.text))
      .where(sql`${table.text} is not null`),
  ],
);

const authorship = () => ({
  authorId: authorId(),
  /** The name of the person or API key at the time. */
  authorName: text().notNull(),
  createdAt: instantNow(),
});

/** For deleting an account. What comes with an API key has no author, and so no entry. */
const byAuthor = (name: string, author: ExtraConfigColumn) =>
  index(name)
    .on(author)
    .where(sql`${author} is not null`);

export const changeAction = pgEnum('change_action', [
  'written',
  'restored',
  'rejected',
  'confirmed',
  'reviewed',
  'approved',
  'reopened',
  'dismissed',
  'undismissed',
  'key-deleted',
  'key-restored',
  'marked-critical',
  'unmarked-critical',
]);

/** The history. Rows are only ever added. */
export const changes = pgTable(
  'changes',
  {
    id: serialId(),
    keyId: owningKeyId(),
    /** Null for a change of the key itself. */
    languageId: integer(),
    action: changeAction().notNull(),
    /** The text that was written, restored or rejected, or the rule that was dismissed. */
    text: text(),
    origin: textOrigin().notNull(),
    engine: textEngine(),
    ...authorship(),
  },
  (table) => [
    index('changes_of_key').on(table.keyId, table.id),
    byAuthor('changes_by_author', table.authorId),
  ],
);

/** A text that lost a race, kept until someone chooses. */
export const conflicts = pgTable(
  'conflicts',
  {
    id: serialId(),
    keyId: owningKeyId(),
    languageId: integer().notNull(),
    text: text().notNull(),
    origin: textOrigin().notNull(),
    ...authorship(),
  },
  (table) => [
    index('conflicts_of_translation').on(table.keyId, table.languageId),
    byAuthor('conflicts_by_author', table.authorId),
  ],
);

export const comments = pgTable(
  'comments',
  {
    id: serialId(),
    keyId: owningKeyId(),
    /** The language that its author was working in. */
    languageId: integer().notNull(),
    body: text().notNull(),
    ...authorship(),
  },
  (table) => [
    index('comments_of_key').on(table.keyId, table.id),
    byAuthor('comments_by_author', table.authorId),
  ],
);

/** A language's running totals at the end of each day on which they changed. */
export const tallies = pgTable(
  'tallies',
  {
    languageId: integer()
      .notNull()
      .references(() => languages.id, { onDelete: 'cascade' }),
    day: date().notNull(),
    counts: jsonb().$type<Record<string, number>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.languageId, table.day] })],
);
