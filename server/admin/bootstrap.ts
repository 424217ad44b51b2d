import { randomUUID } from 'node:crypto';
import { hashPassword, verifyPassword } from 'better-auth/crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { credentials, users } from '#db/schema/index.ts';
import type { Context, User } from '../access/actor.ts';
import { listMemberships } from '../access/authorize.ts';
import { passwordField } from '../accounts/passwordField.ts';
import { createApiKey } from '../apiKeys/createApiKey.ts';
import { COMMAND_LINE, recordAudit, SERVER } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { emailField, nameField, slugField } from '../fields.ts';
import { getInstanceStatus } from '../instance/getInstanceStatus.ts';
import { createOrganization } from '../organizations/createOrganization.ts';
import { createProject } from '../projects/createProject.ts';
import type { CoreServices } from '../services.ts';

export const bootstrapInput = z.object({
  email: emailField,
  password: passwordField,
  name: nameField.optional(),
  project: z
    .string()
    .regex(/^[^/]+\/[^/]+$/, 'Write it as organization/project, such as acme/web.')
    .transform((fullName) => fullName.split('/'))
    .pipe(z.tuple([slugField, slugField])),
});
type Input = z.infer<typeof bootstrapInput>;

async function ensureAccount(services: CoreServices, { email, password, name }: Input): Promise<User> {
  const { db } = services;
  const [existing] = await db
    .select({ user: users, hash: credentials.password })
    .from(users)
    .leftJoin(credentials, eq(credentials.userId, users.id))
    .where(eq(users.email, email));
  if (existing) {
    if (existing.hash && (await verifyPassword({ hash: existing.hash, password }))) return existing.user;
    throw new AppError(
      'conflict',
      `${email} has an account with another password. Pass that one, or run reset-password.`,
    );
  }
  const { needsOperator } = await getInstanceStatus(services);
  const user = { id: randomUUID(), email, name: name ?? email.replace(/@.*/, ''), isOperator: needsOperator };
  await db.insert(users).values(user);
  await db.insert(credentials).values({
    userId: user.id,
    accountId: user.id,
    providerId: 'credential',
    password: await hashPassword(password),
  });
  await recordAudit(db, COMMAND_LINE, SERVER, { action: 'account.created', name: user.name, email });
  return user;
}

/** Creates whichever of the account, organization and project are missing, and a new key for the project. */
export function bootstrap(services: CoreServices, input: Input): Promise<{ apiKey: string }> {
  const [organization, project] = input.project;
  return services.db.transaction(async (db) => {
    // Replicas that each run this as they start would all find the account missing.
    await lockUntilCommit(db, 'bootstrap', '');
    const user = await ensureAccount({ ...services, db }, input);
    const context: Context = { ...services, db, actor: { kind: 'user', user, isCommandLine: true } };

    const [membership] = await listMemberships(context, organization);
    if (!membership) await createOrganization(context, { slug: organization, name: organization });
    await createProject(context, { organization, slug: project }).catch((error: unknown) => {
      if (!(error instanceof AppError && error.reason === 'slug_taken')) throw error;
    });
    const { apiKey } = await createApiKey(context, {
      organization,
      project,
      name: 'Bootstrap',
      role: 'admin',
    });
    return { apiKey };
  });
}
