import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { invitations } from '#db/schema/index.ts';
import { findInvitationFor } from './findInvitation.ts';

/** Ties an invitation to the address that is signing up, so that one link never admits two accounts. */
export function reserveInvitation(
  db: Database,
  token: string,
  email: string,
): Promise<{ organizationId: string }> {
  return db.transaction(async (transaction) => {
    const { id, organization } = await findInvitationFor(transaction, token, email);
    await transaction.update(invitations).set({ email: email.toLowerCase() }).where(eq(invitations.id, id));
    return { organizationId: organization.id };
  });
}
