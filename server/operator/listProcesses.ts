import { type Column, getTableColumns, gt, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { processes } from '#db/schema/index.ts';

export const HEARTBEAT_SECONDS = 10;
const SILENT_AFTER_SECONDS = 3 * HEARTBEAT_SECONDS;

/** By the database's clock, as those of several machines may differ. */
const secondsAgo = (seconds: number): SQL => sql`now() - make_interval(secs => ${seconds})`;
const secondsSince = (moment: Column): SQL<number> =>
  sql`greatest(0, extract(epoch from now() - ${moment}))::int`;

/** A process that died stays on the list for an hour. */
export const isRemembered = gt(processes.seenAt, secondsAgo(60 * 60));

export type ListedProcess = typeof processes.$inferSelect & {
  isAlive: boolean;
  runningSeconds: number;
  silentSeconds: number;
};

export function listProcesses(db: Database): Promise<ListedProcess[]> {
  return db
    .select({
      ...getTableColumns(processes),
      isAlive: sql<boolean>`${gt(processes.seenAt, secondsAgo(SILENT_AFTER_SECONDS))}`,
      runningSeconds: secondsSince(processes.startedAt),
      silentSeconds: secondsSince(processes.seenAt),
    })
    .from(processes)
    .where(isRemembered)
    .orderBy(processes.role, processes.hostname, processes.port);
}
