import type { Database } from '#db/client.ts';
import { loadSite } from '../cdn/loadSite.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import { recordMirrorJobs } from '../mirror/recordMirrorJobs.ts';
import type { CoreServices } from '../services.ts';
import { recordReleaseEvent } from '../webhooks/recordReleaseEvent.ts';
import type { Release } from './rows.ts';

/** Records what follows from a release going live, in the transaction that makes it so. */
export async function announceRelease(
  services: CoreServices,
  transaction: Database,
  { projectId }: Release,
  cause: 'published' | 'rolled_back',
): Promise<RecordedJob[]> {
  const site = await loadSite(transaction, { projectId }, 'live');
  if (!site) throw new Error('A release was announced before it went live.');
  return [
    ...(await recordReleaseEvent(services, transaction, site, `translations.${cause}`)),
    ...(await recordMirrorJobs(services, transaction, { projectId })),
  ];
}
