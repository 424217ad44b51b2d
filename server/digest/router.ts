import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { sendTestDigest } from './sendTestDigest.ts';
import { listSubscriptions, setSubscribed, setSubscribedInput } from './subscriptions.ts';

export const digestRouter = router({
  subscriptions: procedure.query(({ ctx }) => listSubscriptions(ctx)),
  setSubscribed: procedure.input(setSubscribedInput).mutation(({ ctx, input }) => setSubscribed(ctx, input)),
  sendTest: procedure.input(organizationRef).mutation(({ ctx, input }) => sendTestDigest(ctx, input)),
});
