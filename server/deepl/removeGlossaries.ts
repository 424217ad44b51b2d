import { eq } from 'drizzle-orm';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { deeplSyncs } from '#db/schema/index.ts';
import { findConnection } from '../connections/findConnection.ts';
import type { CoreServices } from '../services.ts';

/** For a deleted project. DeepL is asked once: an account that no longer answers must not keep it from going. */
export function removeGlossaries(
  services: CoreServices,
  projectId: string,
  organizationId: string,
): Promise<void> {
  return services.db.transaction(async (db) => {
    await lockUntilCommit(db, 'glossarySync', projectId);
    const [sync] = await db.delete(deeplSyncs).where(eq(deeplSyncs.projectId, projectId)).returning();
    if (!sync?.glossaries.length) return;
    const connection = await findConnection({ ...services, db }, organizationId, 'deepl');
    if (!connection) return;

    const [{ withDeepl }, { applyPlan }] = await Promise.all([
      import('../providers/deepl.ts'),
      import('./applyPlan.ts'),
    ]);
    const destination = { projectId, title: '', known: sync.glossaries, save: async () => {} };
    const { failure } = await withDeepl(connection, (client) =>
      applyPlan({ ...destination, client }, { glossaries: new Map(), languages: [] }),
    );
    if (failure)
      services.log.warn({ projectId, reason: failure.reason }, "DeepL keeps a deleted project's glossary");
  });
}
