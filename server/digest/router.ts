import { router } from '../trpc/init.ts';

export const digestRouter = router({});
