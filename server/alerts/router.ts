import { router } from '../trpc/init.ts';

export const alertsRouter = router({});
