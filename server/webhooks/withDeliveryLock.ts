import { sql } from 'drizzle-orm';
import { ADVISORY_LOCKS } from '#db/advisoryLocks.ts';
import type { Database } from '#db/client.ts';

/** A transaction in which no other worker counts or changes what an organization has in flight. */
export function withDeliveryLock<Result>(
  db: Database,
  organizationId: string,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (transaction) => {
    await transaction.execute(
      sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.slots}, hashtext(${`webhook ${organizationId}`}))`,
    );
    return work(transaction);
  });
}
