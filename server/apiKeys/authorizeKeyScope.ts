import type { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject, type OrganizationAccess } from '../access/authorize.ts';
import { projectRef } from '../fields.ts';

/** One project, or without `project` the whole organization. */
export const keyScope = projectRef.partial({ project: true });
export type KeyScope = z.infer<typeof keyScope>;

export async function authorizeKeyScope(
  context: Context,
  { organization, project }: KeyScope,
): Promise<OrganizationAccess & { projectId: string | null }> {
  if (project === undefined) {
    return {
      ...(await authorizeOrganization(context, { organization }, 'organizationKey.manage')),
      projectId: null,
    };
  }
  const access = await authorizeProject(context, { organization, project }, 'projectKey.manage');
  return { ...access, projectId: access.project.id };
}
