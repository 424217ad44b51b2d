import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { leasePostgres } from '#db/embedded/leasePostgres.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One real Postgres for the whole run, in which each test server makes a database. */
export default async function setup(project: TestProject) {
  const scratch = await mkdtemp(join(tmpdir(), 'localens-test-'));
  const lease = await leasePostgres({ folder: join(scratch, 'postgres'), password: crypto.randomUUID() });
  project.provide('postgresUrl', lease.url);
  return async () => {
    await lease.release();
    await rm(scratch, { recursive: true });
  };
}
