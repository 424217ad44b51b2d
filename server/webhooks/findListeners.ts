import { and, arrayOverlaps, eq, isNull, or } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { organizations, projects, webhookEndpoints } from '#db/schema/index.ts';
import type { WebhookEventType } from './webhookEvents.ts';

interface Listener {
  id: string;
  events: string[];
  /** The slug. */
  organization: string;
}

/** The endpoints of a project and of its organization that are on, and chose one of these events. */
export function findListeners(
  db: Database,
  projectId: string,
  types: WebhookEventType[],
): Promise<Listener[]> {
  return db
    .select({ id: webhookEndpoints.id, events: webhookEndpoints.events, organization: organizations.slug })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .innerJoin(webhookEndpoints, eq(webhookEndpoints.organizationId, projects.organizationId))
    .where(
      and(
        eq(projects.id, projectId),
        or(eq(webhookEndpoints.projectId, projectId), isNull(webhookEndpoints.projectId)),
        arrayOverlaps(webhookEndpoints.events, types),
        isNull(webhookEndpoints.disabledBy),
      ),
    );
}
