import { jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { instant, instantNow } from './columns.ts';
import { owningOrganizationId } from './organizations.ts';
import { projects } from './projects.ts';

/** An organization's own account at an outside service. The operator's are in the environment. */
export const connections = pgTable(
  'connections',
  {
    organizationId: owningOrganizationId(),
    kind: text().notNull(),
    settings: jsonb().notNull(),
    /** Encrypted. */
    apiKey: text(),
    updatedAt: instantNow(),
  },
  (table) => [primaryKey({ columns: [table.organizationId, table.kind] })],
);

export interface DeeplGlossary {
  id: string;
  /** Empty for the project's main glossary, else the locale whose terms differ from their language's. */
  variant: string;
  /** A digest of the entries that DeepL has accepted, by language pair. */
  dictionaries: Record<string, string>;
}

export interface DeeplLanguage {
  locale: string;
  outcome: 'included' | 'empty' | 'unsupported' | 'too_large';
  entryCount: number;
  /** The glossary and the dictionary in it that serve this locale. */
  place?: { variant: string; pair: string };
}

/** What DeepL holds of a project's glossary. */
export const deeplSyncs = pgTable('deepl_syncs', {
  projectId: uuid()
    .primaryKey()
    .references(() => projects.id, { onDelete: 'cascade' }),
  state: text({ enum: ['queued', 'syncing', 'synced', 'failed'] }).notNull(),
  queuedAt: instantNow(),
  /** A hash of the address and the key. Under another one, `glossaries` may not exist. */
  account: text(),
  /** A hash of the terms and languages that were last sent whole. */
  digest: text(),
  glossaries: jsonb().$type<DeeplGlossary[]>().notNull().default([]),
  languages: jsonb().$type<DeeplLanguage[]>().notNull().default([]),
  /** Terms that DeepL's rules for entries exclude. */
  omittedTerms: jsonb().$type<string[]>().notNull().default([]),
  failure: jsonb(),
  syncedAt: instant(),
});
