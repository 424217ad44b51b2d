import { z } from 'zod';
import { members, organizations } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { openAccount } from '../credits/openAccount.ts';
import { AppError } from '../errors.ts';
import { nameField, slugField } from '../fields.ts';

export const createOrganizationInput = z.object({ slug: slugField, name: nameField });
type Input = z.infer<typeof createOrganizationInput>;

export async function createOrganization(context: Context, { slug, name }: Input): Promise<Input> {
  const user = requireUser(context);
  await context.db.transaction(async (transaction) => {
    const [created] = await transaction
      .insert(organizations)
      .values({ slug, name })
      .onConflictDoNothing()
      .returning();
    if (!created)
      throw new AppError('slug_taken', `An organization named ${slug} exists already. Choose another slug.`);
    await openAccount(transaction, created.id, user);
    await transaction.insert(members).values({ organizationId: created.id, userId: user.id, role: 'owner' });
    await recordAudit(transaction, context.actor, inOrganization(created), {
      action: 'organization.created',
      name,
    });
  });
  return { slug, name };
}
