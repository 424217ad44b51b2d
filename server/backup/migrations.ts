// Drizzle's migrator cannot stop halfway or join a transaction, so a restore applies the same files itself.
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import type { TransactionSql } from 'postgres';
import { MIGRATIONS_FOLDER } from '#db/migrate.ts';
import type { Manifest } from './manifest.ts';

const ADD_VALUE = /^\s*ALTER TYPE (\S+) ADD VALUE ('(?:[^']|'')*')(?: (BEFORE|AFTER) ('(?:[^']|'')*'))?;\s*$/;

export function readMigrations(): MigrationMeta[] {
  return readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER });
}

/** This release's migrations: those that the backup had, and those that came after it. */
export function splitMigrations(
  all: MigrationMeta[],
  { migrations, release }: Manifest,
): { before: MigrationMeta[]; after: MigrationMeta[] } {
  if (migrations.some((written, index) => written !== all[index]?.folderMillis)) {
    throw new Error(
      `This backup was made by a newer or a changed Localens (${release}), with tables that this one does not know. Install that release or a later one, then restore it.`,
    );
  }
  return { before: all.slice(0, migrations.length), after: all.slice(migrations.length) };
}

/**
 * Before version 17, Postgres refuses rows with an enum's value that was added in the same transaction.
 * So each such value moves into the statement that creates its type.
 */
export function withWholeEnums(migrations: MigrationMeta[]): MigrationMeta[] {
  const changed = structuredClone(migrations);
  const creations = new Map<string, { sql: string[]; index: number }>();
  for (const { sql } of changed) {
    for (const [index, statement] of sql.entries()) {
      const [, created] = /^\s*CREATE TYPE (\S+) AS ENUM/.exec(statement) ?? [];
      if (created) creations.set(created, { sql, index });
      const [, type = '', value, side, neighbour = /\);\s*$/] = ADD_VALUE.exec(statement) ?? [];
      const creation = creations.get(type);
      if (!creation) continue;
      const add = (found: string): string => {
        if (!side) return `, ${value}${found}`;
        return side === 'BEFORE' ? `${value}, ${found}` : `${found}, ${value}`;
      };
      const whole = creation.sql[creation.index]?.replace(neighbour, add);
      if (!whole || whole === creation.sql[creation.index]) continue;
      creation.sql[creation.index] = whole;
      sql[index] = '';
    }
  }
  return changed;
}

export async function applyMigrations(sql: TransactionSql, migrations: MigrationMeta[]): Promise<void> {
  await sql`create schema if not exists drizzle`;
  await sql`
    create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`;
  for (const { sql: statements, hash, folderMillis } of migrations) {
    await sql.unsafe(statements.join(';\n')).simple();
    await sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}
