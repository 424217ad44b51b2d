import type { PgDatabase } from 'drizzle-orm/pg-core';
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';

/** The pool, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

export interface DatabaseConnection {
  db: Database;
  close(): Promise<void>;
}

const POOL_SIZE = 10;

export function openClient(url: string, options: postgres.Options<Record<string, never>>): postgres.Sql {
  return postgres(url, {
    connect_timeout: 10,
    onnotice: () => {},
    connection: { application_name: 'localens' },
    ...options,
  });
}

export function connectDatabase(url: string): DatabaseConnection {
  const client = openClient(url, { max: POOL_SIZE, idle_timeout: 60 });
  return { db: drizzle(client, { casing: 'snake_case' }), close: () => client.end({ timeout: 5 }) };
}
