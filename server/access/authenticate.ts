import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { apiKeys, personalTokens, users } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import { networkOf } from '../limits/networkOf.ts';
import { spend } from '../limits/spend.ts';
import type { Services } from '../services.ts';
import type { Actor, User } from './actor.ts';
import { hashSecret, SECRET_PREFIXES } from './secrets.ts';

const LAST_USE_PRECISION_MILLISECONDS = 60_000;

function toUser({
  id,
  name,
  email,
  isOperator,
}: Omit<User, 'isOperator'> & { isOperator?: boolean | null }): User {
  return { id, name, email, isOperator: isOperator === true };
}

async function noteUse(
  db: Database,
  table: typeof apiKeys | typeof personalTokens,
  { id, lastUsedAt }: { id: string; lastUsedAt: Date | null },
): Promise<void> {
  if (lastUsedAt && Date.now() - lastUsedAt.getTime() < LAST_USE_PRECISION_MILLISECONDS) return;
  await db.update(table).set({ lastUsedAt: new Date() }).where(eq(table.id, id));
}

async function actorOfPersonalToken(db: Database, secretHash: string): Promise<Actor | undefined> {
  const [row] = await db
    .select({ token: personalTokens, user: users })
    .from(personalTokens)
    .innerJoin(users, eq(users.id, personalTokens.userId))
    .where(eq(personalTokens.secretHash, secretHash));
  if (!row) return undefined;
  await noteUse(db, personalTokens, row.token);
  return { kind: 'user', user: toUser(row.user), personalToken: { id: row.token.id, name: row.token.name } };
}

async function actorOfApiKey(db: Database, secretHash: string): Promise<Actor | undefined> {
  const [key] = await db
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.secretHash, secretHash), isNull(apiKeys.revokedAt)));
  if (!key) return undefined;
  await noteUse(db, apiKeys, key);
  const { name, organizationId, projectId, role } = key;
  return { kind: 'apiKey', name, organizationId, projectId, role };
}

/** For REST, which ignores cookies so that no other site can call it in a user's name. */
export async function authenticateKey(services: Services, headers: Headers): Promise<Actor> {
  const secret = headers.get('x-api-key');
  if (!secret) {
    await spend(services, ['anonymous', networkOf(headers)]);
    return { kind: 'stranger' };
  }
  const lookUp = secret.startsWith(SECRET_PREFIXES.personalToken) ? actorOfPersonalToken : actorOfApiKey;
  const actor = await lookUp(services.db, hashSecret(secret));
  // Looked up first, so that a revoked key in one job cannot shut out the others behind its address.
  await spend(services, actor ? ['api', secret] : ['wrong-key', networkOf(headers)]);
  if (actor) return actor;
  throw new AppError(
    'unauthorized',
    'This API key is unknown or was revoked. Create one in the project settings, or run `localens login`.',
  );
}

/** For the dashboard. */
export async function authenticateSession({ auth }: Services, headers: Headers): Promise<Actor> {
  const session = await auth.api.getSession({ headers });
  return session ? { kind: 'user', user: toUser(session.user) } : { kind: 'stranger' };
}
