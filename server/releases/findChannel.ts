import { and, eq, type SQL } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { channels, releases } from '#db/schema/index.ts';
import type { ChannelName, Release } from './rows.ts';

export type Channel = typeof channels.$inferSelect & { release: Release | null };

export function isChannel(projectId: string, name: ChannelName): SQL | undefined {
  return and(eq(channels.projectId, projectId), eq(channels.name, name));
}

/** Undefined before the first publish, or while the preview is off. */
export async function findChannel(
  db: Database,
  projectId: string,
  name: ChannelName,
): Promise<Channel | undefined> {
  const [row] = await db
    .select()
    .from(channels)
    .leftJoin(releases, eq(releases.id, channels.releaseId))
    .where(isChannel(projectId, name));
  return row && { ...row.channels, release: row.releases };
}
