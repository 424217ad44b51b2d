import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './client.ts';

const BATCH = 10_000;

const list = (parts: SQL[]): SQL => sql.join(parts, sql`, `);
const column = (field: string): SQL => sql`${sql.identifier(toSnakeCase(field))}`;

/** A value as Postgres reads it from text. */
function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return Array.isArray(value) ? toArray(value, toText) : String(value);
}

function toArray(values: unknown[], print: (value: unknown) => string): string {
  const items = values.map((value) =>
    value === null || value === undefined ? 'NULL' : `"${print(value).replaceAll(/["\\]/g, '\\$&')}"`,
  );
  return `{${items.join(',')}}`;
}

/**
 * Inserts many rows, which all have the fields of the first. With `replaceOn`, they replace those with the same
 * values in these fields. One array per column and batch: a parameter per value is limited to 65,535 and far slower.
 */
export async function writeRows<Table extends PgTable>(
  db: Database,
  table: Table,
  rows: readonly Table['$inferInsert'][],
  replaceOn?: readonly (keyof Table['$inferInsert'] & string)[],
): Promise<void> {
  const columns = Object.entries(getTableColumns(table)).filter(([field]) => field in (rows[0] ?? {}));
  const fields = columns.map(([field]) => field);
  const names = list(fields.map(column));
  const casts = list(columns.map(([field, it]) => sql`${column(field)}::${sql.raw(it.getSQLType())}`));
  const updates = fields.map((field) => sql`${column(field)} = excluded.${column(field)}`);
  const onConflict =
    replaceOn && sql`on conflict (${list(replaceOn.map(column))}) do update set ${list(updates)}`;

  for (let start = 0; start < rows.length; start += BATCH) {
    const batch: readonly Record<string, unknown>[] = rows.slice(start, start + BATCH);
    const arrays = columns.map(([field, { dataType }]) => {
      const values = batch.map((row) => row[field]);
      return sql`${toArray(values, dataType === 'json' ? JSON.stringify : toText)}::text::text[]`;
    });
    await db.execute(
      sql`insert into ${table} (${names}) select ${casts} from unnest(${list(arrays)}) as given (${names}) ${onConflict}`,
    );
  }
}
