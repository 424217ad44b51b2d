import type { Database } from '#db/client.ts';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeScope, isAvailableTo, type Scope, type ScopeRef } from '../access/scope.ts';
import type { Endpoint } from './findEndpoint.ts';

export type Channel = Pick<Endpoint, 'id' | 'kind' | 'name' | 'url' | 'projectId' | 'disabledBy'>;

/** The endpoints that an alert rule of this scope may name. */
export function findChannels(db: Database, scope: Scope): Promise<Channel[]> {
  const { id, kind, name, url, projectId, disabledBy, createdAt } = webhookEndpoints;
  return db
    .select({ id, kind, name, url, projectId, disabledBy })
    .from(webhookEndpoints)
    .where(isAvailableTo(webhookEndpoints, scope))
    .orderBy(createdAt);
}

export async function listChannels(context: Context, input: ScopeRef): Promise<Channel[]> {
  return findChannels(context.db, await authorizeScope(context, input, 'webhook.manage'));
}
