import { eq, inArray } from 'drizzle-orm';
import type { z } from 'zod';
import type { Database } from '#db/client.ts';
import { invitations, members, organizations, users, verifications } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { confirmPassword, type passwordConfirmation } from '../accounts/confirmPassword.ts';
import { inOrganization, recordAudit, SERVER } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { closeOrganization } from './deleteOrganization.ts';
import { eraseName } from './eraseName.ts';

type Organization = { id: string; slug: string; name: string };

/** A person's organizations, by what deleting the account does to them. */
interface Consequences {
  /** Nobody else is in these, so they go with it. */
  deleted: Organization[];
  /** These would be left with members and no owner, so they stand in its way. */
  ownerless: Organization[];
  left: Organization[];
}

/** Inside a transaction the members stay locked, so that two owners who go at once do not count on each other. */
async function weigh(db: Database, userId: string): Promise<Consequences> {
  const own = db.select({ id: members.organizationId }).from(members).where(eq(members.userId, userId));
  const { id, slug, name } = organizations;
  const everyone = await db
    .select({ organization: { id, slug, name }, userId: members.userId, role: members.role })
    .from(members)
    .innerJoin(organizations, eq(id, members.organizationId))
    .where(inArray(id, own))
    .orderBy(slug, members.userId)
    .for('update', { of: members });

  const consequences: Consequences = { deleted: [], ownerless: [], left: [] };
  for (const { organization } of everyone.filter((member) => member.userId === userId)) {
    const others = everyone.filter((it) => it.organization.id === organization.id && it.userId !== userId);
    const hasOwner = others.some(({ role }) => role === 'owner');
    consequences[others.length === 0 ? 'deleted' : hasOwner ? 'left' : 'ownerless'].push(organization);
  }
  return consequences;
}

export async function previewAccountDeletion(context: Context): Promise<Omit<Consequences, 'left'>> {
  const { deleted, ownerless } = await weigh(context.db, requireUser(context).id);
  return { deleted, ownerless };
}

export async function deleteAccount(
  context: Context,
  input: z.infer<typeof passwordConfirmation>,
): Promise<void> {
  const { id } = requireUser(context);
  await confirmPassword(context, input.password);

  const purges = await context.db.transaction(async (db) => {
    const [user] = await db.select().from(users).where(eq(users.id, id)).for('update');
    if (!user) throw new AppError('unauthorized', 'This account was deleted already.');
    if (user.isOperator)
      throw new AppError(
        'last_operator',
        "You are this server's operator. Hand it over to another account first.",
      );
    const { deleted, ownerless, left } = await weigh(db, id);
    if (ownerless.length > 0) {
      const slugs = ownerless.map(({ slug }) => slug).join(', ');
      throw new AppError(
        'last_owner',
        `You are the only owner of ${slugs}. Make someone else an owner, or delete the organization.`,
      );
    }

    await eraseName(db, user);
    await db.delete(invitations).where(eq(invitations.invitedBy, id));
    await db.delete(verifications).where(eq(verifications.value, id));
    for (const organization of left)
      await recordAudit(db, context.actor, inOrganization(organization), {
        action: 'member.account_deleted',
      });
    const recorded = [];
    for (const organization of deleted) recorded.push(await closeOrganization(context, db, organization));
    await db.delete(users).where(eq(users.id, id));
    await recordAudit(db, context.actor, SERVER, { action: 'account.deleted' });
    return recorded;
  });
  for (const purge of purges) await purge.begin();
}
