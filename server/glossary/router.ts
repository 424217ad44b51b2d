import { router } from '../trpc/init.ts';

export const glossaryRouter = router({});
