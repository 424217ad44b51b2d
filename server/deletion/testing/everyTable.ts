import { randomUUID } from 'node:crypto';
import { getTableColumns, getTableName, is, sql } from 'drizzle-orm';
import { getTableConfig, type PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Database } from '#db/client.ts';
import * as schema from '#db/schema/index.ts';

type Row = Record<string, unknown>;

export const TABLES = Object.values<unknown>(schema).filter((value) => is(value, PgTable));

const referencesOf = (table: PgTable) => getTableConfig(table).foreignKeys.map((key) => key.reference());

/** Whether foreign keys lead from it to `root`. */
export function descendsFrom(table: PgTable, root: PgTable): boolean {
  return table === root || referencesOf(table).some(({ foreignTable }) => descendsFrom(foreignTable, root));
}

function anyValueFor(column: PgColumn): unknown {
  if (column.enumValues?.length) return column.enumValues[0];
  if (column.getSQLType() === 'date') return '2030-01-07';
  const byType: Row = {
    number: 1,
    boolean: false,
    json: [],
    array: [],
    date: new Date(),
    custom: Buffer.from('1'),
  };
  return byType[column.dataType] ?? randomUUID();
}

/** One row in `root` and in each table below it, whatever tables the schema has. `given` has the rows above it. */
export async function fillEveryTable(
  db: Database,
  root: PgTable,
  given: [PgTable, Row][],
): Promise<Map<PgTable, Row>> {
  const rows = new Map(given);
  async function fill(table: PgTable): Promise<Row> {
    const known = rows.get(table);
    if (known) return known;
    const values: Row = {};
    for (const column of getTableConfig(table).columns)
      if (column.notNull && !column.hasDefault) values[column.name] = anyValueFor(column);
    for (const { columns, foreignTable, foreignColumns } of referencesOf(table)) {
      const parent = await fill(foreignTable);
      for (const [at, { name }] of columns.entries()) values[name] = parent[foreignColumns[at]?.name ?? ''];
    }
    const [row = {}] = await db.insert(table).values(values).returning();
    rows.set(table, row);
    return row;
  }
  for (const table of TABLES) if (descendsFrom(table, root)) await fill(table);
  return rows;
}

/** Every row of every table, but for what any request or deletion writes. */
export async function readEveryTable(db: Database): Promise<Record<string, unknown>> {
  const kept = TABLES.filter((table) => !/^(jobs|rate_.*|sessions)$/.test(getTableName(table)));
  const contents = kept.map((table) => {
    const isWanted = table === schema.auditEntries ? sql`action not like '%deleted'` : sql`true`;
    const row = 'lastUsedAt' in getTableColumns(table) ? sql`to_jsonb(t) - 'last_used_at'` : sql`to_jsonb(t)`;
    return sql`(select jsonb_agg(${row} order by ${row}) from ${table} t where ${isWanted}) as ${table}`;
  });
  const [all = {}] = await db.execute(sql`select ${sql.join(contents, sql`, `)}`);
  return all;
}
