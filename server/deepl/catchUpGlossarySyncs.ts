import { eq, inArray } from 'drizzle-orm';
import { connections, projects } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { loadSync } from './loadSync.ts';
import { recordGlossarySync } from './recordGlossarySync.ts';

/** Queues the projects that have a new language, or whose operator has set or changed a key. */
export async function catchUpGlossarySyncs(services: CoreServices): Promise<void> {
  const { db, config } = services;
  const withOwnKey = db
    .select({ id: connections.organizationId })
    .from(connections)
    .where(eq(connections.kind, 'deepl'));
  const connected = await db
    .select({ id: projects.id, organizationId: projects.organizationId })
    .from(projects)
    .where(config.accounts.deepl ? undefined : inArray(projects.organizationId, withOwnKey));
  for (const project of connected) {
    if ((await loadSync(services, project))?.state !== 'outdated') continue;
    (await db.transaction((transaction) => recordGlossarySync(services, transaction, project)))?.dispatch();
  }
}
