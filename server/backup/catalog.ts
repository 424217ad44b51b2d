// What a database holds, as Postgres itself tells it, so that no new table can be forgotten.
import type { PendingQuery, Row, TransactionSql } from 'postgres';
import type { Manifest, Table } from './manifest.ts';

export function notOfExtension(sql: TransactionSql, oid: string): PendingQuery<Row[]> {
  return sql`not exists (select from pg_depend where objid = ${sql(oid)} and deptype = 'e')`;
}

export async function listTables(sql: TransactionSql): Promise<Table[]> {
  const tables = await sql<Table[]>`
    select c.relname as name, json_agg(a.attname order by a.attnum) as columns
    from pg_class c join pg_attribute a on a.attrelid = c.oid
    where c.relnamespace = 'public'::regnamespace and c.relkind = 'r' and ${notOfExtension(sql, 'c.oid')}
      and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
    group by c.relname order by c.relname`;
  return [...tables];
}

/** Those that were used. They ignore snapshots, so they may be ahead of the rows, and never behind. */
export async function listSequences(sql: TransactionSql): Promise<Manifest['sequences']> {
  const sequences = await sql<Manifest['sequences']>`
    select sequencename as name, last_value::text as "lastValue"
    from pg_sequences where schemaname = 'public' and last_value is not null order by 1`;
  return [...sequences];
}

export async function listAppliedMigrations(sql: TransactionSql): Promise<number[]> {
  const [journal] = await sql`select to_regclass('drizzle.__drizzle_migrations') as name`;
  if (!journal?.name) return [];
  const rows = await sql`select created_at from drizzle.__drizzle_migrations order by created_at`;
  return rows.map((row) => Number(row.created_at));
}
