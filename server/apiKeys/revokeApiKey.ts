import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { apiKeys } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, requireAssignable, requirePermission } from '../access/authorize.ts';
import { withAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { organizationRef } from '../fields.ts';

export const revokeApiKeyInput = organizationRef.extend({ id: z.uuid() });

export async function revokeApiKey(
  context: Context,
  input: z.infer<typeof revokeApiKeyInput>,
): Promise<void> {
  const { organization, role } = await authorizeOrganization(context, input, 'projectKey.manage');
  const isThisKey = and(
    eq(apiKeys.id, input.id),
    eq(apiKeys.organizationId, organization.id),
    isNull(apiKeys.revokedAt),
  );
  const [key] = await context.db.select().from(apiKeys).where(isThisKey);
  if (!key) throw new AppError('not_found', 'This key does not exist, or was revoked already.');
  if (!key.projectId) requirePermission(role, 'organizationKey.manage');
  requireAssignable(role, key.role);
  await withAudit(context, key, { action: 'api_key.revoked', name: key.name }, (db) =>
    db.update(apiKeys).set({ revokedAt: new Date() }).where(isThisKey),
  );
}
