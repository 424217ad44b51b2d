import type { RecordedJob } from '../jobs/recordJob.ts';
import type { Tally } from '../store/News.ts';
import type { Store } from '../store/withStore.ts';
import { findListeners } from './findListeners.ts';
import { recordDeliveries } from './recordDeliveries.ts';
import type { WebhookEventType } from './webhookEvents.ts';

/** With two lists of this size, a body stays under the 20 kB that Standard Webhooks advises. */
const SAMPLE_BYTES = 8000;

function fitting<Item>(sample: readonly Item[]): Item[] {
  let bytes = 0;
  return sample.filter((item) => {
    const size = Buffer.byteLength(JSON.stringify(item)) + 1;
    if (bytes + size > SAMPLE_BYTES) return false;
    bytes += size;
    return true;
  });
}

function describe(type: WebhookEventType, { count, languages, sample }: Tally): object {
  const list = type === 'translations.updated' ? 'translations' : 'keys';
  return { count, languages: fitting([...languages]), ...(sample.length > 0 && { [list]: fitting(sample) }) };
}

/** One event for each kind of change in a store's transaction. Dispatch the jobs after the commit. */
export async function recordStoreEvents({
  services,
  db,
  project,
  author,
  news,
}: Store): Promise<RecordedJob[]> {
  if (news.tallies.size === 0) return [];
  const listeners = await findListeners(db, project.id, [...news.tallies.keys()]);
  const org = listeners[0]?.organization;
  if (!org) return [];
  const jobs: RecordedJob[] = [];
  for (const [type, tally] of news.tallies) {
    const endpointIds = listeners.filter(({ events }) => events.includes(type)).map(({ id }) => id);
    const data = { org, project: project.slug, origin: author.origin, ...describe(type, tally) };
    jobs.push(...(await recordDeliveries(services, db, { endpointIds, type, data })));
  }
  return jobs;
}
