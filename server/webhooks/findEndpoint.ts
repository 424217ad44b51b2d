import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { authorizeOwner, isOwnedBy, ownerRef } from './endpointOwner.ts';

export type Endpoint = typeof webhookEndpoints.$inferSelect;

export const endpointRef = ownerRef.extend({ id: z.uuid() });
export type EndpointRef = z.infer<typeof endpointRef>;

/** Checks the permission too. */
export async function findEndpoint(context: Context, ref: EndpointRef): Promise<Endpoint> {
  const owner = await authorizeOwner(context, ref);
  const [endpoint] = await context.db
    .select()
    .from(webhookEndpoints)
    .where(and(isOwnedBy(owner), eq(webhookEndpoints.id, ref.id)));
  if (!endpoint) throw new AppError('not_found', 'There is no such webhook here. It may have been deleted.');
  return endpoint;
}
