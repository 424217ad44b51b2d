import { eq, inArray, isNotNull, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { ADVISORY_LOCKS } from '#db/advisoryLocks.ts';
import type { Database } from '#db/client.ts';
import { deleteBatch } from '#db/deleteBatch.ts';
import * as schema from '#db/schema/index.ts';
import { removeGlossaries } from '../deepl/removeGlossaries.ts';
import { recordJob } from '../jobs/recordJob.ts';
import { removeFromMirror } from '../mirror/removeFromMirror.ts';
import { lockBuilds } from '../releases/lockBuilds.ts';
import type { CoreServices } from '../services.ts';
import type { Doomed } from './recordPurge.ts';
import { stopWork } from './stopWork.ts';

/** After this long a job hands over to the next, so that neither other maintenance nor a shutdown waits. */
const TURN_MILLISECONDS = 2000;

const { organizations, projects } = schema;

/** A table that can be large, its doomed rows, and how many to delete at once. Foreign keys take the rest. */
type Bulk = [table: PgTable, where: SQL, size: number];

function bulkOf(db: Database, organizationId: string): Bulk[] {
  const own = db
    .select({ id: projects.id })
    .from(projects)
    .where(eq(projects.organizationId, organizationId));
  const ofProjects = [
    [schema.keys, 200],
    [schema.contextSources, 1],
    [schema.reports, 10],
    [schema.screenshots, 50],
    [schema.blobs, 200],
    [schema.reviewScores, 5000],
  ] as const;
  const ofOrganization = [schema.keptResults, schema.creditEntries, schema.creditLines, schema.auditEntries];
  return [
    ...ofProjects.map(([table, size]): Bulk => [table, inArray(table.projectId, own), size]),
    ...ofOrganization.map((table): Bulk => [table, eq(table.organizationId, organizationId), 5000]),
  ];
}

/** Takes back what was copied to other places. */
async function withdraw(services: CoreServices, doomed: Doomed): Promise<void> {
  await stopWork(services, doomed);
  const all = await services.db.select().from(projects).where(eq(projects.organizationId, doomed.id));
  for (const project of all) {
    await removeFromMirror(services, project, doomed.deletion.slug);
    await removeGlossaries(services, project.id, doomed.deletion.organizationId);
  }
}

async function deleteRest(db: Database, organizationId: string): Promise<void> {
  const all = await db
    .select({ id: projects.id })
    .from(projects)
    .where(eq(projects.organizationId, organizationId));
  for (const { id } of all) {
    await db.transaction(async (transaction) => {
      for (const channel of ['live', 'preview'] as const) await lockBuilds(transaction, id, channel);
      await transaction.delete(projects).where(eq(projects.id, id));
    });
  }
  await db.delete(organizations).where(eq(organizations.id, organizationId));
}

/** Returns false if it ran out of time. */
async function purge(services: CoreServices, milliseconds: number): Promise<boolean> {
  const { db } = services;
  const rows = await db.select().from(organizations).where(isNotNull(organizations.deletion));
  const all = rows.flatMap(({ id, deletion }) => (deletion ? { id, deletion } : []));
  const errors = new Map<string, unknown>();
  for (const doomed of all) await withdraw(services, doomed).catch((error) => errors.set(doomed.id, error));

  const deadline = Date.now() + milliseconds;
  for (const { id } of all) {
    for (const [table, where, size] of bulkOf(db, id))
      while (await deleteBatch(db, table, where, size)) if (Date.now() >= deadline) return false;
    // While the mirror is down, the releases are still needed, to say what to remove from it.
    if (!errors.has(id)) await deleteRest(db, id);
  }
  if (errors.size > 0) throw [...errors.values()][0];
  return true;
}

/** Queues a purge if anything is left to purge, as after a job that ran out of attempts. */
export async function resumePurge(services: CoreServices): Promise<void> {
  if ((await services.db.$count(organizations, isNotNull(organizations.deletion))) === 0) return;
  (await recordJob(services, services.db, { queue: 'maintenance', payload: {} })).dispatch();
}

/** One turn at removing the rows of deleted projects and organizations. It records a job for what it leaves. */
export async function purgeDeleted(services: CoreServices, milliseconds = TURN_MILLISECONDS): Promise<void> {
  // The transaction only holds the lock. Each batch commits outside it.
  const isDone = await services.db.transaction(async (lock) => {
    await lock.execute(sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.purge})`);
    return purge(services, milliseconds);
  });
  if (!isDone) await resumePurge(services);
}
