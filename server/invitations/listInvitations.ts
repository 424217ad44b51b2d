import { and, desc, eq, gt } from 'drizzle-orm';
import { invitations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';

type Invitation = Pick<typeof invitations.$inferSelect, 'id' | 'role' | 'email' | 'createdAt' | 'expiresAt'>;

export async function listInvitations(context: Context, input: OrganizationRef): Promise<Invitation[]> {
  const { organization } = await authorizeOrganization(context, input, 'member.manage');
  const { id, role, email, createdAt, expiresAt, organizationId } = invitations;
  return context.db
    .select({ id, role, email, createdAt, expiresAt })
    .from(invitations)
    .where(and(eq(organizationId, organization.id), gt(expiresAt, new Date())))
    .orderBy(desc(createdAt));
}
