import type { GlossaryTerm } from '@localens/engine/glossary';
import type { TermEvidence } from '@localens/engine/terms';
import { boolean, index, integer, jsonb, pgEnum, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { instantNow } from './columns.ts';
import { owningProjectId, serialId } from './keys.ts';

export const termStatus = pgEnum('term_status', ['candidate', 'approved', 'rejected']);

export const terms = pgTable(
  'terms',
  {
    id: serialId(),
    projectId: owningProjectId(),
    /** The term, folded by `termIdentity`. */
    identity: text().notNull(),
    term: text().notNull(),
    status: termStatus().notNull(),
    definition: text().notNull().default(''),
    /** A model wrote the definition, and nobody has changed it since. */
    isDrafted: boolean().notNull().default(false),
    doNotTranslate: boolean().notNull().default(false),
    caseSensitive: boolean().notNull().default(false),
    translations: jsonb().$type<GlossaryTerm['translations']>().notNull().default({}),
    /** Counts people's edits. A decision is not one. */
    version: integer().notNull().default(0),
    /** By site or repository, so that analysing one again replaces only its own share. */
    sightings: jsonb().$type<Record<string, TermEvidence>>().notNull().default({}),
    /** The languages in which existing translations render it in several ways. */
    variedIn: jsonb().$type<string[]>().notNull().default([]),
    /** Its place in the review queue, from 0 to 1000, the highest first. */
    priority: integer().notNull().default(1000),
    /** The analysis that first proposed it, which may be gone. */
    analysisId: uuid(),
    /** The person or API key that added it, if no analysis did. */
    addedBy: text(),
    createdAt: instantNow(),
    updatedAt: instantNow(),
  },
  (table) => [
    unique('terms_once_in_project').on(table.projectId, table.identity),
    index('terms_by_status').on(table.projectId, table.status),
  ],
);

/** Terms that changed, until the translations of the keys that contain them were judged again. */
export const termRechecks = pgTable(
  'term_rechecks',
  {
    id: serialId(),
    projectId: owningProjectId(),
    term: text().notNull(),
    createdAt: instantNow(),
  },
  (table) => [index('term_rechecks_of_project').on(table.projectId, table.id)],
);
