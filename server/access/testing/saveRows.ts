import { getTableColumns, getTableName, is, sql } from 'drizzle-orm';
import { PgTable } from 'drizzle-orm/pg-core';
import type { Database } from '#db/client.ts';
import * as schema from '#db/schema/index.ts';

// Even a refused request is counted in `rateLimits`.
const TABLES = Object.values<unknown>(schema)
  .filter((value) => is(value, PgTable))
  .filter((table) => table !== schema.rateLimits);

function checksumOf(table: PgTable): string {
  // A row's place changes with each write, and is far cheaper to read than its content.
  const content =
    'lastUsedAt' in getTableColumns(table) ? `to_jsonb(t) - 'last_used_at'` : '(t.ctid, t.xmin)';
  const name = getTableName(table);
  return `(select sum(hashtext((${content})::text)) from "${name}" t) as "${name}"`;
}

interface SavedRows {
  /** By table, apart from when a key was last used. */
  readChecksums(): Promise<Record<string, unknown>>;
  /** Puts back the tables that have changed since they were saved. */
  restore(): Promise<void>;
}

export async function saveRows(db: Database): Promise<SavedRows> {
  const names = TABLES.map((table) => getTableName(table));
  const run = (statements: string[]) => db.execute(sql.raw(`do $$ begin ${statements.join('; ')}; end $$`));
  await run([
    'create schema saved',
    ...names.map((name) => `create table saved."${name}" as table "${name}"`),
    // A function keeps its plan, and planning this query takes far longer than running it.
    `create function saved.checksums() returns json language plpgsql as $body$ begin
      return (select to_json(sums) from (select ${TABLES.map(checksumOf).join(', ')}) sums); end $body$`,
  ]);

  async function readChecksums(): Promise<Record<string, unknown>> {
    const [row] = await db.execute<{ checksums: Record<string, unknown> }>(sql`select saved.checksums()`);
    if (!row) throw new Error('Postgres returned no checksums.');
    return row.checksums;
  }
  let saved = await readChecksums();

  async function restore(): Promise<void> {
    const present = await readChecksums();
    const changed = names.filter((name) => present[name] !== saved[name]);
    if (changed.length === 0) return;
    await run([
      // Turns foreign keys off, so that nothing cascades and the order does not matter.
      'set local session_replication_role = replica',
      ...changed.flatMap((name) => [
        `delete from "${name}"`,
        `insert into "${name}" overriding system value table saved."${name}"`,
      ]),
    ]);
    saved = await readChecksums();
  }

  return { readChecksums, restore };
}
