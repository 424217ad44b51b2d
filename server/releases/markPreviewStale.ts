import { and, not } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { channels } from '#db/schema/index.ts';
import { type RecordedJob, recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { isChannel } from './findChannel.ts';

/** Asks for the preview to be built again, if it is on. However many changes follow, one job waits. */
export async function markPreviewStale(
  services: CoreServices,
  transaction: Database,
  projectId: string,
): Promise<RecordedJob | undefined> {
  const marked = await transaction
    .update(channels)
    .set({ isStale: true })
    .where(and(isChannel(projectId, 'preview'), not(channels.isStale)))
    .returning({ name: channels.name });
  return marked.length > 0
    ? recordJob(services, transaction, { queue: 'preview', payload: { projectId } })
    : undefined;
}
