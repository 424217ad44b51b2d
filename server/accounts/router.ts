import { z } from 'zod';
import { requireUser } from '../access/actor.ts';
import { procedure, router } from '../trpc/init.ts';
import { describeCaller } from './describeCaller.ts';
import { listPersonalTokens, revokePersonalToken } from './personalTokens.ts';

export const accountRouter = router({
  me: procedure.query(async ({ ctx }) => ({
    user: requireUser(ctx),
    organizations: (await describeCaller(ctx)).organizations,
  })),
  tokens: procedure.query(({ ctx }) => listPersonalTokens(ctx)),
  revokeToken: procedure
    .input(z.object({ id: z.uuid() }))
    .mutation(({ ctx, input }) => revokePersonalToken(ctx, input)),
});
