import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { getBalance } from './getBalance.ts';

export const creditsRouter = router({
  balance: procedure.input(organizationRef).query(({ ctx, input }) => getBalance(ctx, input)),
});
