import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';

export const CDN_TOPIC = 'localens_cdn';

/** Tells every web process, when the transaction commits, that what it holds of a project is out of date. */
export async function notifyCdn(transaction: Database, projectId: string): Promise<void> {
  await transaction.execute(sql`select pg_notify(${CDN_TOPIC}, ${projectId})`);
}
