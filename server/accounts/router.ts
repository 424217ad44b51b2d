import { z } from 'zod';
import { requireUser } from '../access/actor.ts';
import { procedure, router } from '../trpc/init.ts';
import { describeCaller } from './describeCaller.ts';
import { handOver, handOverInput } from './handOver.ts';
import { listPersonalTokens, revokePersonalToken } from './personalTokens.ts';

export const accountRouter = router({
  me: procedure.query(async ({ ctx }) => ({
    user: requireUser(ctx),
    organizations: (await describeCaller(ctx)).organizations,
  })),
  handOver: procedure.input(handOverInput).mutation(({ ctx, input }) => handOver(ctx, input)),
  tokens: procedure.query(({ ctx }) => listPersonalTokens(ctx)),
  revokeToken: procedure
    .input(z.object({ id: z.uuid() }))
    .mutation(({ ctx, input }) => revokePersonalToken(ctx, input)),
});
