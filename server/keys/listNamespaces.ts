import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';

/** Steps from one namespace to the next in the index, instead of reading every key. */
export async function listNamespaces(db: Database, projectId: string): Promise<string[]> {
  const firstOf = sql`select namespace from keys where project_id = ${projectId} and deleted_at is null`;
  const rows = await db.execute<{ name: string }>(sql`
    with recursive found (name) as (
      (${firstOf} order by namespace limit 1)
      union all
      select (${firstOf} and namespace > found.name order by namespace limit 1) from found where name is not null
    )
    select name from found where name is not null`);
  return rows.map(({ name }) => name);
}
