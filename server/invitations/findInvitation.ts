import { and, eq, gt } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { invitations, organizations, users } from '#db/schema/index.ts';
import type { Role } from '../access/roles.ts';
import { hashSecret } from '../access/secrets.ts';
import { AppError } from '../errors.ts';

interface OpenInvitation {
  id: string;
  organization: { id: string; slug: string; name: string };
  role: Role;
  email: string | null;
  inviter: string | null;
}

/** Inside a transaction, the invitation stays locked until its end. */
export async function findInvitation(db: Database, token: string): Promise<OpenInvitation> {
  const [invitation] = await db
    .select({
      id: invitations.id,
      organization: { id: organizations.id, slug: organizations.slug, name: organizations.name },
      role: invitations.role,
      email: invitations.email,
      inviter: users.name,
    })
    .from(invitations)
    .innerJoin(organizations, eq(organizations.id, invitations.organizationId))
    .leftJoin(users, eq(users.id, invitations.invitedBy))
    .where(and(eq(invitations.secretHash, hashSecret(token)), gt(invitations.expiresAt, new Date())))
    .for('update', { of: invitations });
  if (invitation) return invitation;
  throw new AppError(
    'invitation_invalid',
    'This invitation was used, revoked or has expired. Ask for a new link.',
  );
}

export async function findInvitationFor(db: Database, token: string, email: string): Promise<OpenInvitation> {
  const invitation = await findInvitation(db, token);
  if (invitation.email === null || invitation.email === email.toLowerCase()) return invitation;
  throw new AppError(
    'invitation_for_other_email',
    'This invitation is for another email address. Use that address, or ask for a new link.',
  );
}
