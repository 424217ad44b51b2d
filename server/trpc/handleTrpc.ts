import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { admitBrowserRequest } from '../access/admitBrowserRequest.ts';
import { authenticateSession } from '../access/authenticate.ts';
import { bodyLimitOf } from '../exchange/bodyLimitOf.ts';
import { errorResponse } from '../rest/errorResponse.ts';
import type { Services } from '../services.ts';
import { appRouter } from './router.ts';

export async function handleTrpc(services: Services, request: Request): Promise<Response> {
  try {
    const actor = await authenticateSession(services, request.headers);
    const req = await admitBrowserRequest(services.config, request, bodyLimitOf(request, actor));
    return await fetchRequestHandler({
      endpoint: '/api/trpc',
      req,
      router: appRouter,
      maxBatchSize: 50,
      createContext: () => ({ ...services, actor }),
      responseMeta: () => ({ headers: new Headers({ 'cache-control': 'no-store' }) }),
    });
  } catch (error) {
    return errorResponse(error, services.log);
  }
}
