import { sql } from 'drizzle-orm';
import { ADVISORY_LOCKS } from '#db/advisoryLocks.ts';
import type { Database } from '#db/client.ts';
import type { ChannelName } from './rows.ts';

/** Until the transaction ends, no other build of this channel runs, so a later one always has newer texts. */
export async function lockBuilds(
  transaction: Database,
  projectId: string,
  channel: ChannelName,
): Promise<void> {
  await transaction.execute(
    sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.releaseBuild}::int, hashtext(${`${projectId} ${channel}`}))`,
  );
}
