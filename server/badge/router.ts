import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { getBadge, setBadgePublic, setBadgePublicInput } from './badgeSettings.ts';

export const badgeRouter = router({
  get: procedure.input(projectRef).query(({ ctx, input }) => getBadge(ctx, input)),
  setPublic: procedure.input(setBadgePublicInput).mutation(({ ctx, input }) => setBadgePublic(ctx, input)),
});
