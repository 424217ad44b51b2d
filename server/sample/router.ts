import { router } from '../trpc/init.ts';

export const sampleRouter = router({});
