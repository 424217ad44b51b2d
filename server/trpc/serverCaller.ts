import { createCallerFactory } from './init.ts';
import { requestContext } from './requestContext.ts';
import { appRouter } from './router.ts';

const createCaller = createCallerFactory(appRouter);

/** The dashboard's procedures, for server components. */
export async function serverCaller(): Promise<ReturnType<typeof createCaller>> {
  return createCaller(await requestContext());
}
