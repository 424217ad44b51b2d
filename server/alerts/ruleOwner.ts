import { and, eq, isNull, type SQL } from 'drizzle-orm';
import { alertRules } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject } from '../access/authorize.ts';
import type { Owner, OwnerRef } from '../webhooks/endpointOwner.ts';

/** Without a project, the rules are the organization's own. */
export async function authorizeRuleOwner(
  context: Context,
  { organization, project }: OwnerRef,
): Promise<Owner> {
  if (project === undefined) {
    const access = await authorizeOrganization(context, { organization }, 'alert.manage');
    return { organizationId: access.organization.id, projectId: null };
  }
  const access = await authorizeProject(context, { organization, project }, 'alert.manage');
  return { organizationId: access.organization.id, projectId: access.project.id };
}

export function isRuleOf({ organizationId, projectId }: Owner): SQL | undefined {
  return and(
    eq(alertRules.organizationId, organizationId),
    projectId === null ? isNull(alertRules.projectId) : eq(alertRules.projectId, projectId),
  );
}
