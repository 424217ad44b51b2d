import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject, type OrganizationAccess } from '../access/authorize.ts';
import type { ScopeRef } from '../access/scope.ts';

export async function authorizeKeyScope(
  context: Context,
  { organization, project }: ScopeRef,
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
