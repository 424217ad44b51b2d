import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './client.ts';

const BATCH = 10_000;

const list = (parts: SQL[]): SQL => sql.join(parts, sql`, `);
const column = (field: string): SQL => sql`${sql.identifier(toSnakeCase(field))}`;

/**
 * Inserts many rows, which all have the fields of the first. With `replaceOn`, they replace those with the same
 * values in these fields. One JSON parameter per batch: a parameter per value is limited to 65,535 and far slower.
 */
export async function writeRows<Table extends PgTable>(
  db: Database,
  table: Table,
  rows: readonly Table['$inferInsert'][],
  replaceOn?: readonly (keyof Table['$inferInsert'] & string)[],
): Promise<void> {
  const columns = Object.entries(getTableColumns(table)).filter(([field]) => field in (rows[0] ?? {}));
  const fields = columns.map(([field]) => field);
  const types = columns.map(([field, it]) => sql`${sql.identifier(field)} ${sql.raw(it.getSQLType())}`);
  const updates = fields.map((field) => sql`${column(field)} = excluded.${column(field)}`);
  const onConflict =
    replaceOn && sql`on conflict (${list(replaceOn.map(column))}) do update set ${list(updates)}`;

  for (let start = 0; start < rows.length; start += BATCH) {
    const json = JSON.stringify(rows.slice(start, start + BATCH));
    await db.execute(
      sql`insert into ${table} (${list(fields.map(column))}) select * from json_to_recordset(${json}::text::json) as given (${list(types)}) ${onConflict}`,
    );
  }
}
