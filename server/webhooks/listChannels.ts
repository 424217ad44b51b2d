import type { Database } from '#db/client.ts';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOwner, isAvailableTo, type Owner, type OwnerRef } from './endpointOwner.ts';
import type { Endpoint } from './findEndpoint.ts';

export type Channel = Pick<Endpoint, 'id' | 'kind' | 'name' | 'url' | 'projectId' | 'disabledBy'>;

/** The endpoints that an alert rule of this owner may name. */
export function findChannels(db: Database, owner: Owner): Promise<Channel[]> {
  const { id, kind, name, url, projectId, disabledBy, createdAt } = webhookEndpoints;
  return db
    .select({ id, kind, name, url, projectId, disabledBy })
    .from(webhookEndpoints)
    .where(isAvailableTo(owner))
    .orderBy(createdAt);
}

export async function listChannels(context: Context, input: OwnerRef): Promise<Channel[]> {
  return findChannels(context.db, await authorizeOwner(context, input));
}
