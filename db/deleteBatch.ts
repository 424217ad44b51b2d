import { type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './client.ts';

/** Deletes some of the rows that match, so that no transaction is long. Returns whether there were any. */
export async function deleteBatch(db: Database, table: PgTable, where: SQL, size: number): Promise<boolean> {
  const batch = sql`array(select ctid from ${table} where ${where} limit ${size})`;
  const deleted = await db.execute(sql`delete from ${table} where ctid = any(${batch})`);
  return deleted.count > 0;
}
