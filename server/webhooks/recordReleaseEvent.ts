import type { Database } from '#db/client.ts';
import type { Site } from '../cdn/loadSite.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { recordWebhookEvent } from './recordWebhookEvent.ts';
import type { WebhookEventType } from './webhookEvents.ts';

/** An event about the live release. Its data is Better i18n's, and the release's number. */
export function recordReleaseEvent(
  services: CoreServices,
  transaction: Database,
  site: Site,
  type: WebhookEventType,
): Promise<RecordedJob[]> {
  return recordWebhookEvent(services, transaction, {
    projectId: site.projectId,
    type,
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
