import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { createOrganization, createOrganizationInput } from './createOrganization.ts';
import { getOrganization } from './getOrganization.ts';
import { renameOrganization, renameOrganizationInput } from './renameOrganization.ts';

export const organizationsRouter = router({
  create: procedure
    .input(createOrganizationInput)
    .mutation(({ ctx, input }) => createOrganization(ctx, input)),
  get: procedure.input(organizationRef).query(({ ctx, input }) => getOrganization(ctx, input)),
  rename: procedure
    .input(renameOrganizationInput)
    .mutation(({ ctx, input }) => renameOrganization(ctx, input)),
});
