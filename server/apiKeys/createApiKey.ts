import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { apiKeys } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { requireAssignable } from '../access/authorize.ts';
import { ROLES } from '../access/roles.ts';
import { scopeRef } from '../access/scope.ts';
import { generateSecret, SECRET_PREFIXES } from '../access/secrets.ts';
import { withAudit } from '../audit/recordAudit.ts';
import { nameField } from '../fields.ts';
import { authorizeKeyScope } from './authorizeKeyScope.ts';

const SHOWN_LENGTH = SECRET_PREFIXES.apiKey.length + 4;

export const createApiKeyInput = scopeRef.extend({
  name: nameField,
  role: z.enum(ROLES).exclude(['owner']).default('developer'),
});

/** The key is returned this once; only its hash is stored. */
export async function createApiKey(
  context: Context,
  input: z.infer<typeof createApiKeyInput>,
): Promise<{ id: string; apiKey: string }> {
  const user = requireUser(context);
  const { organization, projectId, role } = await authorizeKeyScope(context, input);
  requireAssignable(role, input.role);

  const id = randomUUID();
  const { secret, secretHash } = generateSecret('apiKey');
  const event = { action: 'api_key.created', name: input.name, role: input.role } as const;
  await withAudit(context, { organizationId: organization.id, projectId }, event, (db) =>
    db.insert(apiKeys).values({
      id,
      organizationId: organization.id,
      projectId,
      name: input.name,
      role: input.role,
      secretHash,
      prefix: secret.slice(0, SHOWN_LENGTH),
      createdBy: user.id,
    }),
  );
  return { id, apiKey: secret };
}
