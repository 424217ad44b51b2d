import { z } from 'zod';
import { procedure, router } from '../trpc/init.ts';
import { cliDownloadPath } from './downloads.ts';
import { getInstanceStatus } from './getInstanceStatus.ts';
import { setSignUpOpen } from './setSignUpOpen.ts';

export const instanceRouter = router({
  status: procedure.query(async ({ ctx }) => ({
    ...(await getInstanceStatus(ctx)),
    cliDownloadPath: await cliDownloadPath(ctx.config),
  })),
  setSignUpOpen: procedure
    .input(z.object({ open: z.boolean() }))
    .mutation(({ ctx, input }) => setSignUpOpen(ctx, input)),
});
