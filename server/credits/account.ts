import { and, eq, gt, lte, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { creditAccounts, creditHolds } from '#db/schema/index.ts';

export type Account = typeof creditAccounts.$inferSelect;

export interface Balance {
  unlimited: boolean;
  /** Null where unlimited, like `available`. */
  balance: number | null;
  held: number;
  available: number | null;
}

export function balanceOf({ isUnlimited, balance, held }: Omit<Account, 'organizationId'>): Balance {
  return isUnlimited
    ? { unlimited: true, balance: null, held: 0, available: null }
    : { unlimited: false, balance, held, available: balance - held };
}

/** For a query that has `creditAccounts`, perhaps by an outer join. Lapsed holds do not count. */
export function accountColumns(db: Database): {
  isUnlimited: SQL<boolean>;
  balance: SQL<number>;
  held: SQL<number>;
} {
  const held = db
    .select({ sum: sql`sum(${creditHolds.credits})` })
    .from(creditHolds)
    .where(
      and(
        eq(creditHolds.organizationId, creditAccounts.organizationId),
        gt(creditHolds.expiresAt, sql`now()`),
      ),
    );
  return {
    isUnlimited: sql<boolean>`coalesce(${creditAccounts.isUnlimited}, true)`,
    balance: sql`coalesce(${creditAccounts.balance}, 0)`.mapWith(Number),
    held: sql`coalesce(${held}, 0)`.mapWith(Number),
  };
}

/** Reads one row and the holds, however long the ledger is. */
export async function readBalance(db: Database, organizationId: string): Promise<Balance> {
  const [account] = await db
    .select(accountColumns(db))
    .from(creditAccounts)
    .where(eq(creditAccounts.organizationId, organizationId));
  return balanceOf(account ?? { isUnlimited: true, balance: 0, held: 0 });
}

export async function saveAccount(
  transaction: Database,
  { organizationId, ...state }: Account,
): Promise<void> {
  await transaction
    .update(creditAccounts)
    .set(state)
    .where(eq(creditAccounts.organizationId, organizationId));
}

/** Deletes those of a locked account's holds that match, and gives the account as it is then. */
export async function freeHolds(transaction: Database, account: Account, which: SQL): Promise<Account> {
  const freed = await transaction
    .delete(creditHolds)
    .where(and(eq(creditHolds.organizationId, account.organizationId), which))
    .returning({ credits: creditHolds.credits });
  const held = freed.reduce((rest, { credits }) => rest - credits, account.held);
  if (held !== account.held) await saveAccount(transaction, { ...account, held });
  return { ...account, held };
}

/** Makes all other writers of this organization's credits wait for the transaction, and frees lapsed holds. */
export async function lockAccount(transaction: Database, organizationId: string): Promise<Account> {
  const [account] = await transaction
    .select()
    .from(creditAccounts)
    .where(eq(creditAccounts.organizationId, organizationId))
    .for('no key update');
  if (!account) {
    await transaction.insert(creditAccounts).values({ organizationId }).onConflictDoNothing();
    return lockAccount(transaction, organizationId);
  }
  if (account.held === 0) return account;
  return freeHolds(transaction, account, lte(creditHolds.expiresAt, sql`now()`));
}
