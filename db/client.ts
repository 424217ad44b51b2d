import type { PgDatabase } from 'drizzle-orm/pg-core';
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';

/** The pool, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

/** Listens on a connection of its own. `onConnect` also runs after each reconnection, before which messages are lost. */
export type Subscribe = (
  topic: string,
  onMessage: (payload: string) => void,
  onConnect: () => void,
) => Promise<unknown>;

export interface DatabaseConnection {
  db: Database;
  subscribe: Subscribe;
  close(): Promise<void>;
}

const POOL_SIZE = 10;

export function openClient(url: string, options: postgres.Options<Record<string, never>>): postgres.Sql {
  return postgres(url, {
    connect_timeout: 10,
    // In seconds. The default grows to 20, for which we would stay down after Postgres is back.
    backoff: (retries) => Math.min(0.05 * 2 ** retries, 1),
    onnotice: () => {},
    connection: { application_name: 'localens' },
    ...options,
  });
}

export function connectDatabase(url: string): DatabaseConnection {
  // A query that is sent behind one which waits for a lock would wait too, perhaps for its own transaction.
  const client = openClient(url, { max: POOL_SIZE, max_pipeline: 1, idle_timeout: 60 });
  return {
    db: drizzle(client, { casing: 'snake_case' }),
    subscribe: (...listener) => client.listen(...listener),
    close: () => client.end({ timeout: 5 }),
  };
}
