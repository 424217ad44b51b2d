import { router } from '../trpc/init.ts';

export const machineRouter = router({});
