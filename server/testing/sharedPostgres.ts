import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { openClient } from '#db/client.ts';
import { leasePostgres } from '#db/embedded/leasePostgres.ts';
import { migrateDatabase } from '#db/migrate.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One real Postgres for the whole run, in which each test server copies the database `migrated`. */
export default async function setup(project: TestProject) {
  const scratch = await mkdtemp(join(tmpdir(), 'localens-test-'));
  const lease = await leasePostgres({ folder: join(scratch, 'postgres'), password: crypto.randomUUID() });
  const admin = openClient(lease.url, { max: 1 });
  // Nothing here has to outlive a power cut.
  await admin`alter system set fsync = off`;
  await admin`select pg_reload_conf()`;
  await admin`create database migrated`;
  await admin.end();
  await migrateDatabase(new URL('migrated', lease.url).href);
  project.provide('postgresUrl', lease.url);
  return async () => {
    await lease.release();
    await rm(scratch, { recursive: true });
  };
}
