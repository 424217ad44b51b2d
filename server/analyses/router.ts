import { router } from '../trpc/init.ts';

export const analysesRouter = router({});
