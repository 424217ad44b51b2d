import { router } from '../trpc/init.ts';

export const connectionsRouter = router({});
