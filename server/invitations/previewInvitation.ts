import type { Context } from '../access/actor.ts';
import type { Role } from '../access/roles.ts';
import { findInvitation } from './findInvitation.ts';

interface InvitationPreview {
  organization: { slug: string; name: string };
  role: Role;
  email: string | null;
  inviter: string | null;
}

/** Open to whoever holds the link. */
export async function previewInvitation(
  { db }: Context,
  { token }: { token: string },
): Promise<InvitationPreview> {
  const { organization, role, email, inviter } = await findInvitation(db, token);
  return { organization: { slug: organization.slug, name: organization.name }, role, email, inviter };
}
