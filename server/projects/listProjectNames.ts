import { eq, sql } from 'drizzle-orm';
import { projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';

/** For menus, which every page has, and so without anything from the reports. */
export async function listProjectNames(
  context: Context,
  input: OrganizationRef,
): Promise<{ slug: string; name: string }[]> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  return context.db
    .select({ slug: projects.slug, name: projects.name })
    .from(projects)
    .where(eq(projects.organizationId, organization.id))
    .orderBy(sql`lower(${projects.name})`, projects.slug);
}
