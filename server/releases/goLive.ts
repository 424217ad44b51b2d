import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { channels } from '#db/schema/index.ts';
import { notifyCdn } from '../cdn/notifyCdn.ts';
import type { Release } from './rows.ts';

/** The one step in which a channel starts to serve a release. */
export async function goLive(transaction: Database, release: Release, by: string): Promise<void> {
  const { projectId, channel: name, id: releaseId } = release;
  // Always later than before, as clients tell releases apart by this time.
  const liveSince = sql`greatest(clock_timestamp(), ${channels.liveSince} + interval '1 millisecond')`;
  await transaction
    .insert(channels)
    .values({ projectId, name, releaseId, liveBy: by, liveSince: sql`clock_timestamp()` })
    .onConflictDoUpdate({
      target: [channels.projectId, channels.name],
      set: { releaseId, liveBy: by, liveSince },
    });
  await notifyCdn(transaction, projectId);
}
