import { and, eq, isNull, or, type SQL } from 'drizzle-orm';
import type { z } from 'zod';
import { webhookEndpoints } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject } from '../access/authorize.ts';
import { projectRef } from '../fields.ts';

/** A project, or without one the whole organization. */
export const ownerRef = projectRef.partial({ project: true });
export type OwnerRef = z.infer<typeof ownerRef>;

export interface Owner {
  organizationId: string;
  projectId: string | null;
}

export async function authorizeOwner(context: Context, ref: OwnerRef): Promise<Owner> {
  if (ref.project === undefined) {
    const { organization } = await authorizeOrganization(context, ref, 'webhook.manage');
    return { organizationId: organization.id, projectId: null };
  }
  const { project } = await authorizeProject(context, { ...ref, project: ref.project }, 'webhook.manage');
  return { organizationId: project.organizationId, projectId: project.id };
}

export function isOwnedBy({ organizationId, projectId }: Owner): SQL | undefined {
  return and(
    eq(webhookEndpoints.organizationId, organizationId),
    projectId ? eq(webhookEndpoints.projectId, projectId) : isNull(webhookEndpoints.projectId),
  );
}

/** Its own endpoints, and for a project the organization's too. */
export function isAvailableTo(owner: Owner): SQL | undefined {
  return or(isOwnedBy(owner), isOwnedBy({ ...owner, projectId: null }));
}
