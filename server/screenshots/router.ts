import { router } from '../trpc/init.ts';

export const screenshotsRouter = router({});
