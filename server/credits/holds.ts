import { eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { creditHolds } from '#db/schema/index.ts';
import { type Account, balanceOf, freeHolds, lockAccount, readBalance, saveAccount } from './account.ts';
import { requireAvailable } from './requireCredits.ts';

/** By the database's clock, which all processes share. */
function fromNow(milliseconds: number): SQL {
  return sql`clock_timestamp() + make_interval(secs => ${milliseconds / 1000})`;
}

/** Gives the hold's id, or nothing if the organization is unlimited. */
export async function placeHold(
  db: Database,
  { organizationId, credits, lifetime }: { organizationId: string; credits: number; lifetime: number },
): Promise<string | undefined> {
  if ((await readBalance(db, organizationId)).unlimited) return undefined;
  return db.transaction(async (transaction) => {
    const account = await lockAccount(transaction, organizationId);
    if (account.isUnlimited) return undefined;
    requireAvailable(balanceOf(account), credits);
    await saveAccount(transaction, { ...account, held: account.held + credits });
    const [hold] = await transaction
      .insert(creditHolds)
      .values({ organizationId, credits, expiresAt: fromNow(lifetime) })
      .returning({ id: creditHolds.id });
    return hold?.id;
  });
}

export async function renewHold(db: Database, id: string, lifetime: number): Promise<void> {
  await db
    .update(creditHolds)
    .set({ expiresAt: fromNow(lifetime) })
    .where(eq(creditHolds.id, id));
}

/** Takes up to `wanted` out of a locked account's hold. Gives nothing if the hold has lapsed. */
export async function drawFromHold(
  transaction: Database,
  id: string,
  wanted: number,
): Promise<number | undefined> {
  const [hold] = await transaction.select().from(creditHolds).where(eq(creditHolds.id, id));
  if (!hold) return undefined;
  const drawn = Math.min(wanted, hold.credits);
  await transaction
    .update(creditHolds)
    .set({ credits: hold.credits - drawn })
    .where(eq(creditHolds.id, id));
  return drawn;
}

export function releaseHold(db: Database, organizationId: string, id: string): Promise<Account> {
  return db.transaction(async (transaction) =>
    freeHolds(transaction, await lockAccount(transaction, organizationId), eq(creditHolds.id, id)),
  );
}
