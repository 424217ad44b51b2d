import { and, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import { invitations, members, users } from '#db/schema/index.ts';
import { type Actor, type Context, requireUser } from '../access/actor.ts';
import { authorizeOrganization, type OrganizationAccess, requireAssignable } from '../access/authorize.ts';
import { can, mayAssign, type Role, ROLES } from '../access/roles.ts';
import type { AuditEvent } from '../audit/AuditEvent.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { organizationRef } from '../fields.ts';

export const memberRef = organizationRef.extend({ userId: z.uuid() });
export const setMemberRoleInput = memberRef.extend({ role: z.enum(ROLES) });

function eventOf(
  actor: Actor,
  { userId, name, email, role: from }: { userId: string; name: string; email: string; role: Role },
  role: Role | null,
): AuditEvent {
  if (role) return { action: 'member.role_changed', name, email, from, role };
  const isLeaving = actor.kind === 'user' && actor.user.id === userId;
  return isLeaving ? { action: 'member.left' } : { action: 'member.removed', name, email };
}

/** Gives a member another role, or with `null` none. */
function changeMember(
  { db, actor }: Context,
  access: OrganizationAccess,
  userId: string,
  role: Role | null,
): Promise<void> {
  const organizationId = access.organization.id;
  return db.transaction(async (transaction) => {
    // Locked, so that two owners who step down at once do not both count on the other.
    const everyone = await transaction
      .select({ userId: members.userId, role: members.role, name: users.name, email: users.email })
      .from(members)
      .innerJoin(users, eq(users.id, members.userId))
      .where(eq(members.organizationId, organizationId))
      .orderBy(members.userId)
      .for('update', { of: members });
    const member = everyone.find((candidate) => candidate.userId === userId);
    if (!member) throw new AppError('not_found', 'This person is not a member of the organization.');
    requireAssignable(access.role, member.role);
    if (role !== 'owner' && !everyone.some((other) => other !== member && other.role === 'owner')) {
      throw new AppError('last_owner', 'An organization needs an owner. Make someone else an owner first.');
    }

    const isMember = and(eq(members.organizationId, organizationId), eq(members.userId, userId));
    if (role) await transaction.update(members).set({ role }).where(isMember);
    else await transaction.delete(members).where(isMember);
    if (role !== member.role)
      await recordAudit(
        transaction,
        actor,
        inOrganization(access.organization),
        eventOf(actor, member, role),
      );

    // A link that they kept would otherwise bring the lost role back.
    const outOfReach = ROLES.filter(
      (invited) => !role || !can(role, 'member.manage') || !mayAssign(role, invited),
    );
    await transaction
      .delete(invitations)
      .where(
        and(
          eq(invitations.organizationId, organizationId),
          eq(invitations.invitedBy, userId),
          inArray(invitations.role, outOfReach),
        ),
      );
  });
}

export async function setMemberRole(
  context: Context,
  input: z.infer<typeof setMemberRoleInput>,
): Promise<void> {
  const access = await authorizeOrganization(context, input, 'member.manage');
  requireAssignable(access.role, input.role);
  await changeMember(context, access, input.userId, input.role);
}

/** Anyone may remove themselves. */
export async function removeMember(context: Context, input: z.infer<typeof memberRef>): Promise<void> {
  const isLeaving = requireUser(context).id === input.userId;
  const access = await authorizeOrganization(
    context,
    input,
    isLeaving ? 'organization.read' : 'member.manage',
  );
  await changeMember(context, access, input.userId, null);
}
