import { sql } from 'drizzle-orm';
import { bigint, boolean, check, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { id, instant, instantNow } from './columns.ts';
import { owningOrganizationId } from './organizations.ts';

export const CREDIT_PURPOSES = ['translation', 'review', 'analysis'] as const;
export type CreditPurpose = (typeof CREDIT_PURPOSES)[number];

/** What an entry records: work for one of the purposes, or what the operator did. */
export const LEDGER_KINDS = [...CREDIT_PURPOSES, 'grant', 'take_back', 'unlimited', 'limited'] as const;
export type LedgerKind = (typeof LEDGER_KINDS)[number];

const amount = () => bigint({ mode: 'number' }).notNull().default(0);

/** An organization without a row is unlimited. Whoever changes a table of this file locks this row first. */
export const creditAccounts = pgTable(
  'credit_accounts',
  {
    organizationId: owningOrganizationId().primaryKey(),
    isUnlimited: boolean().notNull().default(true),
    /** The sum of the ledger's changes. It rests while the account is unlimited. */
    balance: amount(),
    /** The sum of the holds. */
    held: amount(),
  },
  (table) => [
    check('credit_accounts_covered', sql`0 <= ${table.held} and ${table.held} <= ${table.balance}`),
  ],
);

/** Credits set aside for work under way. Its process keeps moving `expiresAt` on. */
export const creditHolds = pgTable(
  'credit_holds',
  {
    id: id(),
    organizationId: owningOrganizationId(),
    credits: amount(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.organizationId), check('credit_holds_positive', sql`${table.credits} >= 0`)],
);

const ledgerColumns = () => ({
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  organizationId: owningOrganizationId(),
  kind: text({ enum: LEDGER_KINDS }).notNull(),
  // Not foreign keys: a deletion must not rewrite the ledger, and a charge must not wait for a project's lock.
  projectId: uuid(),
  authorId: uuid(),
  authorName: text().notNull(),
  /** A model's name, or an engine's. */
  model: text(),
  note: text(),
  words: amount(),
  inputTokens: amount(),
  outputTokens: amount(),
  /** The price of the work, also where the account was unlimited. */
  credits: amount(),
  /** What it did to the balance. */
  change: amount(),
  /** Null while unlimited. */
  balanceAfter: bigint({ mode: 'number' }),
  createdAt: instantNow(),
});

/** The ledger. Rows are only ever added, and change only to lose the name of a deleted account. */
export const creditEntries = pgTable('credit_entries', ledgerColumns(), (table) => [
  index().on(table.organizationId, table.id),
]);

/** The ledger as people read it: running sums of like entries that follow each other closely, within one UTC day. */
export const creditLines = pgTable(
  'credit_lines',
  {
    ...ledgerColumns(),
    entries: integer().notNull().default(1),
    lastEntryId: bigint({ mode: 'number' }).notNull(),
    endedAt: instantNow(),
  },
  (table) => [
    index().on(table.organizationId, table.lastEntryId),
    index().on(table.organizationId, table.createdAt),
  ],
);
