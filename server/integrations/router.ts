import { router } from '../trpc/init.ts';

export const integrationsRouter = router({});
