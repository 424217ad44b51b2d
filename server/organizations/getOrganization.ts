import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { Role } from '../access/roles.ts';
import type { OrganizationRef } from '../fields.ts';

export async function getOrganization(
  context: Context,
  input: OrganizationRef,
): Promise<{ slug: string; name: string; role: Role }> {
  const { organization, role } = await authorizeOrganization(context, input, 'organization.read');
  return { slug: organization.slug, name: organization.name, role };
}
