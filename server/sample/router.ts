import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { createSample } from './createSample.ts';
import { getSample } from './getSample.ts';

export const sampleRouter = router({
  get: procedure.input(organizationRef).query(({ ctx, input }) => getSample(ctx, input)),
  create: procedure.input(organizationRef).mutation(({ ctx, input }) => createSample(ctx, input)),
});
