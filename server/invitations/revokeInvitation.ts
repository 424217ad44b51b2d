import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { invitations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { organizationRef } from '../fields.ts';

export const revokeInvitationInput = organizationRef.extend({ id: z.uuid() });

export async function revokeInvitation(
  context: Context,
  input: z.infer<typeof revokeInvitationInput>,
): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'member.manage');
  await context.db.transaction(async (db) => {
    const [revoked] = await db
      .delete(invitations)
      .where(and(eq(invitations.id, input.id), eq(invitations.organizationId, organization.id)))
      .returning();
    if (!revoked) throw new AppError('not_found', 'This invitation was used or revoked already.');
    const event = {
      action: 'invitation.revoked',
      email: revoked.email ?? 'anyone',
      role: revoked.role,
    } as const;
    await recordAudit(db, context.actor, inOrganization(organization), event);
  });
}
