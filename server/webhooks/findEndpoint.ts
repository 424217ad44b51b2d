import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeScope, isOwnedBy, scopeRef } from '../access/scope.ts';
import { AppError } from '../errors.ts';

export type Endpoint = typeof webhookEndpoints.$inferSelect;

export const endpointRef = scopeRef.extend({ id: z.uuid() });
export type EndpointRef = z.infer<typeof endpointRef>;

/** Checks the permission too. */
export async function findEndpoint(context: Context, ref: EndpointRef): Promise<Endpoint> {
  const scope = await authorizeScope(context, ref, 'webhook.manage');
  const [endpoint] = await context.db
    .select()
    .from(webhookEndpoints)
    .where(and(isOwnedBy(webhookEndpoints, scope), eq(webhookEndpoints.id, ref.id)));
  if (!endpoint) throw new AppError('not_found', 'There is no such webhook here. It may have been deleted.');
  return endpoint;
}
