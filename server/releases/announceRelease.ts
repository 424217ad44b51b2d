import type { Database } from '#db/client.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import type { Release } from './rows.ts';

/** Records what follows from a release going live, in the transaction that makes it so. */
export async function announceRelease(
  _services: CoreServices,
  _transaction: Database,
  _release: Release,
  _cause: 'published' | 'rolled_back',
): Promise<RecordedJob[]> {
  return [];
}
