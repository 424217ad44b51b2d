import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { bytes, instant, instantNow } from './columns.ts';
import { owningProjectId, serialId } from './keys.ts';

export const channelName = pgEnum('channel_name', ['live', 'preview']);
export const releaseStatus = pgEnum('release_status', [
  'queued',
  'building',
  'published',
  'blocked',
  'failed',
]);

/** One language of a release, and how it differs from the release that was live before. */
export interface ReleaseLanguage {
  code: string;
  isSource: boolean;
  isNew: boolean;
  fallbacks: string[];
  /** The messages in its file, and those of them that come from a fallback. */
  keyCount: number;
  filled: number;
  added: number;
  changed: number;
  removed: number;
  awaitingApproval: number;
  heldBack: number;
}

/** The hashes of one language's blobs. */
export interface LanguageFiles {
  hash: string;
  size: number;
  namespaces: [name: string, hash: string][];
  /** Its own texts by key, against which the next release is compared. */
  ledger: string;
}

export interface ReleaseFiles {
  languages: Record<string, LanguageFiles>;
  /** Loading each of these gives all that the whole file has. Empty if no such list can be offered. */
  namespaces: string[];
}

/** Once published, a row never changes. */
export const releases = pgTable(
  'releases',
  {
    id: serialId(),
    projectId: owningProjectId(),
    channel: channelName().notNull(),
    number: integer().notNull(),
    status: releaseStatus().notNull().default('queued'),
    /** In percent. */
    progress: integer().notNull().default(0),
    note: text(),
    authorName: text().notNull(),
    languages: jsonb().$type<ReleaseLanguage[]>().notNull().default([]),
    blockers: jsonb().$type<{ language: string; score: number; minScore: number }[]>().notNull().default([]),
    files: jsonb().$type<ReleaseFiles>(),
    createdAt: instantNow(),
    finishedAt: instant(),
  },
  (table) => [unique('releases_number_once').on(table.projectId, table.channel, table.number)],
);

const releaseId = () => bigint({ mode: 'number' });

export const replacementKind = pgEnum('replacement_kind', ['earlier', 'fallback', 'nothing']);

export const heldMessages = pgTable(
  'held_messages',
  {
    id: serialId(),
    releaseId: releaseId()
      .notNull()
      .references(() => releases.id, { onDelete: 'cascade' }),
    key: text().notNull(),
    language: text().notNull(),
    text: text().notNull(),
    rule: text().notNull(),
    reason: text().notNull(),
    replacement: replacementKind().notNull(),
    /** What ships instead. */
    shipped: text(),
  },
  (table) => [index('held_messages_of_release').on(table.releaseId, table.id)],
);

/** Which release is served. Changing this one row is what publishes or rolls back. */
export const channels = pgTable(
  'channels',
  {
    projectId: owningProjectId(),
    name: channelName().notNull(),
    releaseId: releaseId().references(() => releases.id, { onDelete: 'cascade' }),
    liveSince: instantNow(),
    liveBy: text(),
    /** The preview's address is derived from this and the server's secret. */
    nonce: uuid().notNull().defaultRandom(),
    /** A job to build the preview again is waiting. */
    isStale: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.projectId, table.name] }), index().on(table.releaseId)],
);

export const blobKind = pgEnum('blob_kind', ['live', 'preview', 'ledger']);

/** Files by their content, so that releases share what did not change. */
export const blobs = pgTable(
  'blobs',
  {
    projectId: owningProjectId(),
    kind: blobKind().notNull(),
    hash: text().notNull(),
    gzip: bytes().notNull(),
    /** Null for a ledger, which is never served. */
    brotli: bytes(),
  },
  (table) => [primaryKey({ columns: [table.projectId, table.kind, table.hash] })],
);
