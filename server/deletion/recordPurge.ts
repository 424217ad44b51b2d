import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { type Deletion, projects } from '#db/schema/index.ts';
import { forgetBadges } from '../badge/badgeCache.ts';
import { notifyCdn } from '../cdn/notifyCdn.ts';
import { recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { stopWork } from './stopWork.ts';

/** An organization that waits to be purged. */
export interface Doomed {
  id: string;
  deletion: Deletion;
}

export interface RecordedPurge {
  /** Call after the commit. It does not throw: the job does all of it again. */
  begin(): Promise<void>;
}

/** No valid slug has a dot. */
export function hiddenSlug(): string {
  return `deleted.${randomUUID()}`;
}

export async function recordPurge(
  services: CoreServices,
  transaction: Database,
  doomed: Doomed,
): Promise<RecordedPurge> {
  const all = await transaction
    .select({ id: projects.id })
    .from(projects)
    .where(eq(projects.organizationId, doomed.id));
  for (const { id } of all) await notifyCdn(transaction, id);
  const job = await recordJob(services, transaction, { queue: 'maintenance', payload: {} });
  return {
    async begin() {
      forgetBadges();
      await stopWork(services, doomed).catch((err) =>
        services.log.warn({ err }, 'Work on what was deleted will stop later'),
      );
      job.dispatch();
    },
  };
}
