import { randomUUID } from 'node:crypto';
import type { Sql } from 'postgres';
import { inject } from 'vitest';
import { openClient } from '#db/client.ts';

const AWKWARD = 'tab\t "quote" \\N back\\slash\r\n\\.\n\u0001 \u2028 é\u0301 日本語 עברית 👩‍👩‍👧 ';
const VALUES: Record<string, string> = {
  text: `$$${AWKWARD}$$`,
  uuid: 'gen_random_uuid()',
  bool: 'true',
  int2: '7',
  int4: '7',
  int8: '9007199254740993',
  float4: '1.0 / 3',
  float8: '0.1::float8 + 0.2::float8',
  numeric: '1.25',
  date: "'2026-03-04'",
  timestamptz: "'2026-03-04 01:02:03.456+05:45'",
  bytea: `'\\x${Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)).toString('hex')}'`,
  jsonb: `jsonb_build_object('text', $$${AWKWARD}$$::text, 'large', 12345678901234567890.10)`,
};

export async function withSql<Result>(url: string, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  const sql = openClient(url, {
    max: 1,
    connection: { application_name: 'test', timezone: 'UTC', datestyle: 'ISO' },
  });
  try {
    return await work(sql);
  } finally {
    await sql.end();
  }
}

/** As a hosting service hands one out: its owner is no superuser, and its settings are not ours. */
export async function createHostedDatabase(options = ''): Promise<string> {
  const name = `hosted_${randomUUID().replaceAll('-', '')}`;
  await withSql(inject('postgresUrl'), async (sql) => {
    await sql.unsafe(`create role ${name} login password '${name}'`);
    await sql.unsafe(`create database ${name} owner ${name} ${options}`);
  });
  return Object.assign(new URL(name, inject('postgresUrl')), { username: name, password: name }).href;
}

async function insertRow(sql: Sql, table: string): Promise<void> {
  const columns = await sql`
    select quote_ident(attname) as name, typname as type,
      (select quote_literal(max(enumlabel::text)) from pg_enum where enumtypid = atttypid) as label,
      (select format('(select %I from %s order by ctid limit 1)', parent.attname, confrelid::regclass)
        from pg_constraint join pg_attribute parent on parent.attrelid = confrelid
        where conrelid = own.attrelid and contype = 'f' and parent.attnum = confkey[array_position(conkey, own.attnum)]
        limit 1) as reference
    from pg_attribute own join pg_type on pg_type.oid = atttypid
    where attrelid = ${table}::text::regclass and attnum > 0 and not attisdropped and attidentity = '' and attgenerated = ''`;
  const values = columns.map(({ type, label, reference }) => {
    const value = reference ?? label ?? VALUES[type.replace(/^_/, '')];
    if (!value) throw new Error(`Add a value of the type ${type}.`);
    return type.startsWith('_') ? `array[${value}]::${type}` : value;
  });
  await sql.unsafe(`insert into ${table} (${columns.map(({ name }) => name)}) values (${values})`);
}

async function listTableNames(sql: Sql): Promise<string[]> {
  const rows =
    await sql`select quote_ident(tablename) as name from pg_tables where schemaname = 'public' order by 1`;
  return rows.map(({ name }) => name);
}

/** Puts a row of awkward values into every table, parents first. */
export async function fillEveryTable(sql: Sql): Promise<void> {
  for (let open = await listTableNames(sql); open.length > 0;) {
    const failures = new Map<string, Error>();
    for (const table of open) await insertRow(sql, table).catch((error) => failures.set(table, error));
    if (failures.size === open.length) throw new Error([...failures].join('\n'));
    open = [...failures.keys()];
  }
}

/** Every row, sequence, column, index and constraint. */
export function dump(url: string) {
  return withSql(url, async (sql) => {
    const selects = (await listTableNames(sql)).map(
      (name) => `select '${name}', array(select t::text from ${name} t order by 1)`,
    );
    const schema = await sql`
      select concat_ws(' ', sequencename, last_value) from pg_sequences where schemaname = 'public'
      union all select indexdef from pg_indexes where schemaname = 'public'
      union all select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid))
        from pg_constraint where connamespace = 'public'::regnamespace
      union all select concat_ws(' ', table_name, column_name, udt_name, column_default)
        from information_schema.columns where table_schema = 'public'
      union all select concat_ws(' ', hash, created_at) from drizzle.__drizzle_migrations
      order by 1`.values();
    const tables: Record<string, string[]> = Object.fromEntries(
      await sql.unsafe(selects.join(' union all ')).values(),
    );
    return { tables, schema: schema.flat() };
  });
}
