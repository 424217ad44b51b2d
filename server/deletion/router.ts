import { router } from '../trpc/init.ts';

export const deletionRouter = router({});
