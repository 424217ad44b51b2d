import { router } from '../trpc/init.ts';

export const creditsRouter = router({});
