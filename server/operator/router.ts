import { router } from '../trpc/init.ts';

export const operatorRouter = router({});
