import { and, desc, eq, gt } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { members, personalTokens, sessions, users } from '#db/schema/index.ts';
import { type Context, requireKnownActor, requireUser } from '../access/actor.ts';
import { generateSecret } from '../access/secrets.ts';
import type { AuditEvent } from '../audit/AuditEvent.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import type { CoreServices } from '../services.ts';

const EXCHANGE_WITHIN_MILLISECONDS = 5 * 60 * 1000;

/** A token reaches each organization of its user, so each of their logs tells of it. */
async function auditToken(transaction: Database, userId: string, event: AuditEvent): Promise<void> {
  const memberships = await transaction
    .select({ id: members.organizationId, user: users })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .where(eq(members.userId, userId));
  for (const { id, user } of memberships)
    await recordAudit(transaction, { kind: 'user', user }, inOrganization({ id }), event);
}

/** Trades the session that a device login has just produced for a token that its user can see and revoke. */
export function createPersonalToken(
  { db }: CoreServices,
  { accessToken, name }: { accessToken: string; name: string },
): Promise<{ apiKey: string }> {
  return db.transaction(async (transaction) => {
    const isFresh = gt(sessions.createdAt, new Date(Date.now() - EXCHANGE_WITHIN_MILLISECONDS));
    const [session] = await transaction
      .delete(sessions)
      .where(and(eq(sessions.token, accessToken), isFresh))
      .returning({ userId: sessions.userId });
    if (!session)
      throw new AppError('unauthorized', 'This login has expired or was used. Run `localens login` again.');
    const { secret, secretHash } = generateSecret('personalToken');
    await transaction.insert(personalTokens).values({ userId: session.userId, name, secretHash });
    await auditToken(transaction, session.userId, { action: 'token.created', name });
    return { apiKey: secret };
  });
}

export async function listPersonalTokens(
  context: Context,
): Promise<{ id: string; name: string; createdAt: Date; lastUsedAt: Date | null }[]> {
  const { id, name, createdAt, lastUsedAt, userId } = personalTokens;
  return context.db
    .select({ id, name, createdAt, lastUsedAt })
    .from(personalTokens)
    .where(eq(userId, requireUser(context).id))
    .orderBy(desc(createdAt));
}

export async function revokePersonalToken(context: Context, { id }: { id: string }): Promise<void> {
  const userId = requireUser(context).id;
  await context.db.transaction(async (db) => {
    const [revoked] = await db
      .delete(personalTokens)
      .where(and(eq(personalTokens.id, id), eq(personalTokens.userId, userId)))
      .returning({ name: personalTokens.name });
    if (!revoked) throw new AppError('not_found', 'This sign-in was revoked already.');
    await auditToken(db, userId, { action: 'token.revoked', ...revoked });
  });
}

export async function revokeCurrentToken(context: Context): Promise<void> {
  const actor = requireKnownActor(context);
  if (actor.kind !== 'user' || !actor.personalToken) {
    throw new AppError(
      'invalid_input',
      'This key did not come from `localens login`. Revoke it in the dashboard.',
    );
  }
  await revokePersonalToken(context, actor.personalToken);
}
