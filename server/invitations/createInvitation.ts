import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { invitations, members, users } from '#db/schema/index.ts';
import { DEFAULT_LOCALE, LOCALES } from '#i18n/locales.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { authorizeOrganization, requireAssignable } from '../access/authorize.ts';
import { ROLES } from '../access/roles.ts';
import { generateSecret } from '../access/secrets.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { DAY_MILLISECONDS } from '../days.ts';
import { invitationEmail } from '../email/composeEmail.ts';
import { AppError } from '../errors.ts';
import { emailField, organizationRef } from '../fields.ts';
import { recordJob } from '../jobs/recordJob.ts';

const VALID_MILLISECONDS = 7 * DAY_MILLISECONDS;

export const createInvitationInput = organizationRef.extend({
  role: z.enum(ROLES),
  /** Ties the link to one address, and mails it there where SMTP is set. */
  email: emailField.optional(),
  locale: z.enum(LOCALES).default(DEFAULT_LOCALE),
});

interface CreatedInvitation {
  id: string;
  /** Shown once: the link is `/invite/{token}`. */
  token: string;
  emailed: boolean;
  expiresAt: Date;
}

async function refuseMember(db: Database, organizationId: string, email: string): Promise<void> {
  const [member] = await db
    .select({ id: users.id })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(and(eq(members.organizationId, organizationId), eq(users.email, email)));
  if (member)
    throw new AppError('already_member', `${email} is a member already. Change their role instead.`);
}

export async function createInvitation(
  context: Context,
  input: z.infer<typeof createInvitationInput>,
): Promise<CreatedInvitation> {
  const inviter = requireUser(context);
  const { organization, role: ownRole } = await authorizeOrganization(context, input, 'member.manage');
  const { role, email, locale } = input;
  requireAssignable(ownRole, role);
  if (email) await refuseMember(context.db, organization.id, email);

  const id = randomUUID();
  const { secret: token, secretHash } = generateSecret('invitation');
  const expiresAt = new Date(Date.now() + VALID_MILLISECONDS);
  const job = await context.db.transaction(async (transaction) => {
    await transaction.insert(invitations).values({
      id,
      organizationId: organization.id,
      secretHash,
      role,
      email,
      invitedBy: inviter.id,
      expiresAt,
    });
    const event = { action: 'invitation.created', email: email ?? 'anyone', role } as const;
    await recordAudit(transaction, context.actor, inOrganization(organization), event);
    if (!email || !context.config.smtp) return undefined;
    const payload = invitationEmail(
      { to: email, locale },
      {
        inviter: inviter.name,
        organization: organization.name,
        url: `${context.config.publicUrl}/invite/${token}`,
      },
    );
    return recordJob(context, transaction, { queue: 'email', payload });
  });
  job?.dispatch();
  return { id, token, emailed: job !== undefined, expiresAt };
}
