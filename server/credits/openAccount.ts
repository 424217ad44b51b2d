import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { creditAccounts, members, users } from '#db/schema/index.ts';
import type { User } from '../access/actor.ts';

/** A member of a limited organization counts too, or its limit would end at making another one. */
async function isMetered(db: Database, user: User): Promise<boolean> {
  if (user.isOperator) return false;
  if ((await db.$count(users, and(eq(users.id, user.id), eq(users.isMetered, true)))) > 0) return true;
  const limited = await db
    .select({ role: members.role })
    .from(members)
    .innerJoin(creditAccounts, eq(creditAccounts.organizationId, members.organizationId))
    .where(and(eq(members.userId, user.id), eq(creditAccounts.isUnlimited, false)))
    .limit(1);
  return limited.length > 0;
}

/** Starts a new organization at zero or unlimited, by who made it. */
export async function openAccount(
  transaction: Database,
  organizationId: string,
  creator: User,
): Promise<void> {
  const isUnlimited = !(await isMetered(transaction, creator));
  await transaction.insert(creditAccounts).values({ organizationId, isUnlimited });
}
