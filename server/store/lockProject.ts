import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { projects } from '#db/schema/index.ts';

/** Makes the project's other writers wait for the transaction. A report can still be stored meanwhile. */
export async function lockProject(
  transaction: Database,
  id: string,
): Promise<typeof projects.$inferSelect | undefined> {
  const [project] = await transaction.select().from(projects).where(eq(projects.id, id)).for('no key update');
  return project;
}
