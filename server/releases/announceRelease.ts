import type { Database } from '#db/client.ts';
import { loadSite } from '../cdn/loadSite.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { recordWebhookEvent } from '../webhooks/recordWebhookEvent.ts';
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
  return recordWebhookEvent(services, transaction, {
    projectId,
    type: `translations.${cause}`,
    data: {
      org: site.organization,
      project: site.project,
      release: site.number,
      languages: site.languages.map(({ code }) => code),
      publishedAt: site.liveSince,
      keysCount: site.languages.find(({ isSource }) => isSource)?.keyCount ?? 0,
    },
  });
}
