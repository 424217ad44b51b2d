import { and, eq, isNull, notExists } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { channels, mirrorStates, releases } from '#db/schema/index.ts';
import { type RecordedJob, recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import type { MirrorPayload } from './mirrorProject.ts';

/** None without a mirror. */
export async function recordMirrorJobs(
  services: CoreServices,
  transaction: Database,
  payload: MirrorPayload,
): Promise<RecordedJob[]> {
  return services.config.mirror ? [await recordJob(services, transaction, { queue: 'mirror', payload })] : [];
}

/** Queues what went live before this mirror was set, and what failed for longer than a job is tried. */
export async function catchUpMirror(services: CoreServices): Promise<void> {
  const { db, config } = services;
  if (!config.mirror) return;
  const isMirrored = and(
    eq(mirrorStates.projectId, channels.projectId),
    eq(mirrorStates.destination, config.mirror.destination),
    eq(mirrorStates.release, releases.number),
    isNull(mirrorStates.error),
  );
  const behind = await db
    .select({ projectId: channels.projectId })
    .from(channels)
    .innerJoin(releases, eq(releases.id, channels.releaseId))
    .where(and(eq(channels.name, 'live'), notExists(db.select().from(mirrorStates).where(isMirrored))));
  for (const payload of behind)
    for (const job of await recordMirrorJobs(services, db, payload)) job.dispatch();
}
