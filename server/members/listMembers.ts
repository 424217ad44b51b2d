import { eq } from 'drizzle-orm';
import { members, users } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { Role } from '../access/roles.ts';
import type { OrganizationRef } from '../fields.ts';

interface Member {
  userId: string;
  name: string;
  email: string;
  role: Role;
  joinedAt: Date;
}

export async function listMembers(context: Context, input: OrganizationRef): Promise<Member[]> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  return context.db
    .select({
      userId: users.id,
      name: users.name,
      email: users.email,
      role: members.role,
      joinedAt: members.createdAt,
    })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.organizationId, organization.id))
    .orderBy(members.createdAt, users.email);
}
