import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';

/** A transaction in which no other worker counts or changes what an organization has in flight. */
export function withDeliveryLock<Result>(
  db: Database,
  organizationId: string,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (transaction) => {
    await lockUntilCommit(transaction, 'slots', `webhook ${organizationId}`);
    return work(transaction);
  });
}
