import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization, authorizeProject } from '../access/authorize.ts';
import type { OrganizationRef, ProjectRef } from '../fields.ts';
import { type Balance, readBalance } from './account.ts';

export const balanceSchema = z.object({
  unlimited: z.boolean(),
  balance: z.int().nullable().describe('Null where unlimited.'),
  held: z.int().describe('Set aside for work under way.'),
  available: z.int().nullable().describe('The balance less what is held.'),
});

export async function getBalance(context: Context, input: OrganizationRef): Promise<Balance> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  return readBalance(context.db, organization.id);
}

export async function getProjectBalance(context: Context, input: ProjectRef): Promise<Balance> {
  const { organization } = await authorizeProject(context, input, 'project.read');
  return readBalance(context.db, organization.id);
}
