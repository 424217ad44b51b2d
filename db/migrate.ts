import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import type { Sql } from 'postgres';
import { ADVISORY_LOCKS } from './advisoryLocks.ts';
import { openClient } from './client.ts';

export const MIGRATIONS_FOLDER = join(import.meta.dirname, 'migrations');

export class NewerDatabaseError extends Error {
  constructor() {
    super(
      'The database belongs to a newer version of Localens, whose data this one could damage. Upgrade this installation, or restore a backup from before the upgrade.',
    );
    this.name = 'NewerDatabaseError';
  }
}

async function hasUnknownMigrations(client: Sql): Promise<boolean> {
  const newest = readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER }).at(-1)?.folderMillis ?? 0;
  const unknown = await client`select from drizzle.__drizzle_migrations where created_at > ${newest}`;
  return unknown.length > 0;
}

/** Brings the schema up to date. Processes that start together take turns. */
export async function migrateDatabase(url: string): Promise<void> {
  const client = openClient(url, { max: 1 });
  try {
    await client`select pg_advisory_lock(${ADVISORY_LOCKS.migration})`;
    // On a newer database this changes nothing.
    await migrate(drizzle(client), { migrationsFolder: MIGRATIONS_FOLDER });
    if (await hasUnknownMigrations(client)) throw new NewerDatabaseError();
  } finally {
    await client.end();
  }
}
