import { lt, ne, or } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { deeplSyncs } from '#db/schema/index.ts';
import { findConnection } from '../connections/findConnection.ts';
import { type RecordedJob, recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';

/** A job that has waited longer than all of its retries take is not counted on. */
const PATIENCE_MILLISECONDS = 10 * 60 * 1000;

/**
 * None without DeepL, or while a job waits that will see this change: the row stays locked until the commit,
 * and a job takes that lock before it reads the terms. With `verify`, DeepL is asked what it holds in any case.
 */
export async function recordGlossarySync(
  services: CoreServices,
  transaction: Database,
  project: { id: string; organizationId: string },
  { verify = false } = {},
): Promise<RecordedJob | undefined> {
  if (!(await findConnection({ ...services, db: transaction }, project.organizationId, 'deepl')))
    return undefined;
  const queued = { state: 'queued' as const, queuedAt: new Date(), failure: null };
  const needsJob = or(
    ne(deeplSyncs.state, 'queued'),
    lt(deeplSyncs.queuedAt, new Date(Date.now() - PATIENCE_MILLISECONDS)),
  );
  const [row] = await transaction
    .insert(deeplSyncs)
    .values({ projectId: project.id, ...queued })
    .onConflictDoUpdate({
      target: deeplSyncs.projectId,
      set: queued,
      setWhere: verify ? undefined : needsJob,
    })
    .returning({ projectId: deeplSyncs.projectId });
  return row && recordJob(services, transaction, { queue: 'glossary-sync', payload: { ...row, verify } });
}
