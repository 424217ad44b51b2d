import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { invitations, members } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { findInvitationFor } from './findInvitation.ts';

interface Joined {
  /** The organization's slug. */
  organization: string;
}

export function joinByInvitation(
  db: Database,
  token: string,
  user: { id: string; name: string; email: string },
): Promise<Joined> {
  return db.transaction(async (transaction) => {
    const { id, organization, role } = await findInvitationFor(transaction, token, user.email);
    const joined = await transaction
      .insert(members)
      .values({ organizationId: organization.id, userId: user.id, role })
      .onConflictDoNothing()
      .returning();
    // The link stays good for the person it was meant for.
    if (joined.length === 0)
      throw new AppError('already_member', `You are a member of ${organization.name} already.`);
    await transaction.delete(invitations).where(eq(invitations.id, id));
    await recordAudit(transaction, { kind: 'user', user }, inOrganization(organization), {
      action: 'member.joined',
      role,
    });
    return { organization: organization.slug };
  });
}

export async function acceptInvitation(context: Context, { token }: { token: string }): Promise<Joined> {
  return joinByInvitation(context.db, token, requireUser(context));
}
