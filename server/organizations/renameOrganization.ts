import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { organizations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { changesBetween } from '../audit/changesBetween.ts';
import { inOrganization, withAudit } from '../audit/recordAudit.ts';
import { nameField, organizationRef } from '../fields.ts';

export const renameOrganizationInput = organizationRef.extend({ name: nameField });

export async function renameOrganization(
  context: Context,
  input: z.infer<typeof renameOrganizationInput>,
): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'organization.update');
  const changes = changesBetween({ name: organization.name }, { name: input.name });
  await withAudit(context, inOrganization(organization), { action: 'organization.updated', changes }, (db) =>
    db.update(organizations).set({ name: input.name }).where(eq(organizations.id, organization.id)),
  );
}
