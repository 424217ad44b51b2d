import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { copyAgain, getMirrorStatus } from './mirrorStatus.ts';

export const mirrorRouter = router({
  status: procedure.input(projectRef).query(({ ctx, input }) => getMirrorStatus(ctx, input)),
  copyAgain: procedure.input(projectRef).mutation(({ ctx, input }) => copyAgain(ctx, input)),
});
