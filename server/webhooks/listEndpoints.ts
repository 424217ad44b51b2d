import { desc, eq, sql } from 'drizzle-orm';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeScope, isOwnedBy, type ScopeRef } from '../access/scope.ts';
import type { Endpoint } from './findEndpoint.ts';
import type { Delivery } from './recordDelivery.ts';
import { WEBHOOK_EVENTS, type WebhookEventType } from './webhookEvents.ts';

export interface EndpointSummary extends Pick<
  Endpoint,
  'id' | 'kind' | 'name' | 'url' | 'signature' | 'disabledBy' | 'createdAt'
> {
  events: WebhookEventType[];
  lastDelivery: Pick<Delivery, 'status' | 'attempts' | 'createdAt'> | null;
}

export async function listEndpoints(context: Context, input: ScopeRef): Promise<EndpointSummary[]> {
  const scope = await authorizeScope(context, input, 'webhook.manage');
  const { id, kind, name, url, events, signature, disabledBy, createdAt } = webhookEndpoints;
  const last = context.db
    .select()
    .from(webhookDeliveries)
    .where(eq(webhookDeliveries.endpointId, id))
    .orderBy(desc(webhookDeliveries.id))
    .limit(1)
    .as('last');
  const lastDelivery = { status: last.status, attempts: last.attempts, createdAt: last.createdAt };
  const rows = await context.db
    .select({ id, kind, name, url, events, signature, disabledBy, createdAt, lastDelivery })
    .from(webhookEndpoints)
    .leftJoinLateral(last, sql`true`)
    .where(isOwnedBy(webhookEndpoints, scope))
    .orderBy(createdAt);
  return rows.map((row) => ({
    ...row,
    events: WEBHOOK_EVENTS.filter((event) => row.events.includes(event)),
  }));
}
