import { join } from 'node:path';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { watchJob } from '../alerts/watchJob.ts';
import { loadSite, type Site } from '../cdn/loadSite.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import { withLongTransaction } from '../jobs/withLongTransaction.ts';
import { withoutQueryParameters } from '../logging.ts';
import type { CoreServices } from '../services.ts';
import { recordReleaseEvent } from '../webhooks/recordReleaseEvent.ts';
import { copySite } from './copySite.ts';
import { folderStorage } from './folderStorage.ts';
import type { MirrorConfig } from './mirrorConfig.ts';
import { findMirrorState, saveMirrorState } from './mirrorStates.ts';
import type { MirrorStorage } from './MirrorStorage.ts';
import { s3Storage } from './s3Storage.ts';

const payloadSchema = z.object({ projectId: z.uuid(), force: z.boolean().default(false) });
export type MirrorPayload = z.input<typeof payloadSchema>;

export function storageOf(
  { place }: MirrorConfig,
  { organization, project }: Pick<Site, 'organization' | 'project'>,
): MirrorStorage {
  if ('folder' in place) return folderStorage(join(place.folder, organization, project));
  return s3Storage(place.s3, `${place.prefix}${organization}/${project}/`);
}

/** Copies whichever release is live when its turn comes, so jobs may run in any order and any number of times. */
export async function mirrorProject(services: CoreServices, payload: unknown): Promise<void> {
  const { projectId, force } = payloadSchema.parse(payload);
  const { mirror } = services.config;
  if (!mirror) return;

  const copy = async (db: Database): Promise<RecordedJob[]> => {
    await lockUntilCommit(db, 'mirror', projectId);
    const site = await loadSite(db, { projectId }, 'live');
    if (!site) return [];
    const before = await findMirrorState(db, mirror, projectId);
    const base = `${mirror.url}/${site.organization}/${site.project}`;
    const hasWritten = await copySite(db, site, storageOf(mirror, site), { base, force });
    // A run that was killed after its last write has told nobody.
    if (!hasWritten && before?.release === site.number && before.error === null) return [];
    await saveMirrorState(db, mirror, projectId, {
      release: site.number,
      mirroredAt: new Date(),
      error: null,
    });
    return [
      ...(await recordReleaseEvent(services, db, site, 'translations.mirrored')),
      ...(await watchJob(services, db, { projectId, job: 'mirror', error: null })),
    ];
  };

  try {
    for (const job of await withLongTransaction(services.db, copy)) job.dispatch();
  } catch (error) {
    await saveMirrorState(services.db, mirror, projectId, { error: withoutQueryParameters(error).message });
    throw error;
  }
}

/** For a job that has run out of attempts. The cause can name the operator's bucket, so no alert quotes it. */
export async function abandonMirroring(services: CoreServices, payload: unknown): Promise<void> {
  const { projectId } = payloadSchema.parse(payload);
  const error = "The live release could not be copied to the mirror. Ask this server's operator to check it.";
  const alerts = await services.db.transaction((db) =>
    watchJob(services, db, { projectId, job: 'mirror', error }),
  );
  for (const job of alerts) job.dispatch();
}
