import { sql } from 'drizzle-orm';
import { ADVISORY_LOCKS } from './advisoryLocks.ts';
import type { Database } from './client.ts';

/** Waits until no other transaction holds this lock for the same subject, and holds it until this one ends. */
export async function lockUntilCommit(
  transaction: Database,
  lock: keyof typeof ADVISORY_LOCKS,
  subject: string,
): Promise<void> {
  await transaction.execute(
    sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS[lock]}::int, hashtext(${subject}))`,
  );
}
