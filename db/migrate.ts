import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import { ADVISORY_LOCKS } from './advisoryLocks.ts';
import { openClient } from './client.ts';

/** Brings the schema up to date. Processes that start together take turns. */
export async function migrateDatabase(url: string): Promise<void> {
  const client = openClient(url, { max: 1 });
  try {
    await client`select pg_advisory_lock(${ADVISORY_LOCKS.migration})`;
    await migrate(drizzle(client), { migrationsFolder: join(import.meta.dirname, 'migrations') });
  } finally {
    await client.end();
  }
}
