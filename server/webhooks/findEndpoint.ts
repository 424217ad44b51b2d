import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { projectRef } from '../fields.ts';

export type Endpoint = typeof webhookEndpoints.$inferSelect;

export const endpointRef = projectRef.extend({ id: z.uuid() });
export type EndpointRef = z.infer<typeof endpointRef>;

/** Checks the permission too. */
export async function findEndpoint(context: Context, ref: EndpointRef): Promise<Endpoint> {
  const { project } = await authorizeProject(context, ref, 'webhook.manage');
  const [endpoint] = await context.db
    .select()
    .from(webhookEndpoints)
    .where(and(eq(webhookEndpoints.projectId, project.id), eq(webhookEndpoints.id, ref.id)));
  if (!endpoint)
    throw new AppError('not_found', 'This project has no such webhook. It may have been deleted.');
  return endpoint;
}
