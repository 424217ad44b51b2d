import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { digestSubscriptions, members, organizations } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { organizationRef } from '../fields.ts';
import { belongsTo } from './Reader.ts';

export const setSubscribedInput = organizationRef.extend({ subscribed: z.boolean() });

interface Subscriptions {
  emailEnabled: boolean;
  organizations: { slug: string; name: string; subscribed: boolean }[];
}

export async function listSubscriptions(context: Context): Promise<Subscriptions> {
  const user = requireUser(context);
  const { organizationId, userId } = digestSubscriptions;
  return {
    emailEnabled: context.config.smtp !== undefined,
    organizations: await context.db
      .select({
        slug: organizations.slug,
        name: organizations.name,
        subscribed: sql<boolean>`${userId} is not null`,
      })
      .from(members)
      .innerJoin(organizations, eq(organizations.id, members.organizationId))
      .leftJoin(
        digestSubscriptions,
        and(eq(organizationId, members.organizationId), eq(userId, members.userId)),
      )
      .where(eq(members.userId, user.id))
      .orderBy(members.createdAt),
  };
}

/** Nobody is subscribed until they ask, and nobody subscribes another. */
export async function setSubscribed(
  context: Context,
  input: z.infer<typeof setSubscribedInput>,
): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const reader = { organizationId: organization.id, userId: requireUser(context).id };
  if (input.subscribed) await context.db.insert(digestSubscriptions).values(reader).onConflictDoNothing();
  else await context.db.delete(digestSubscriptions).where(belongsTo(digestSubscriptions, reader));
}
