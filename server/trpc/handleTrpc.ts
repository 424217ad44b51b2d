import { getTRPCErrorShape } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import type { Logger } from 'pino';
import { admitBrowserRequest } from '../access/admitBrowserRequest.ts';
import { authenticateSession } from '../access/authenticate.ts';
import { bodyLimitOf } from '../exchange/bodyLimitOf.ts';
import { networkOf } from '../limits/networkOf.ts';
import { type Allowance, spend } from '../limits/spend.ts';
import { retryAfterHeader } from '../rest/errorResponse.ts';
import type { Services } from '../services.ts';
import { extendTrace } from '../trace.ts';
import { toTrpcError } from './init.ts';
import { appRouter } from './router.ts';

const ENDPOINT = '/api/trpc';
const MAX_BATCH_SIZE = 50;

// oxlint-disable-next-line no-underscore-dangle -- tRPC has these nowhere else.
const { procedures, _config: routerConfig } = appRouter._def;

/** In tRPC's own shape, which its client gives to each call of a batch. */
function refuseWholeRequest(cause: unknown, log: Logger): Response {
  const error = getTRPCErrorShape({
    config: routerConfig,
    error: toTrpcError(cause, log),
    type: 'unknown',
    path: undefined,
    input: undefined,
    ctx: undefined,
  });
  const { httpStatus, retryAfterSeconds } = error.data;
  return Response.json({ error }, { status: httpStatus, headers: retryAfterHeader(retryAfterSeconds) });
}

export async function handleTrpc(services: Services, request: Request): Promise<Response> {
  try {
    const names = new URL(request.url).pathname.slice(ENDPOINT.length + 1);
    if (Object.hasOwn(procedures, names)) extendTrace({ route: `${ENDPOINT}/${names}` });
    const actor = await authenticateSession(services, request.headers);
    const req = await admitBrowserRequest(services.config, request, bodyLimitOf(request, actor));
    const allowance: Allowance =
      actor.kind === 'user' ? ['dashboard', actor.user.id] : ['anonymous', networkOf(request.headers)];
    await spend(services, allowance, names.split(/,|%2c/i, MAX_BATCH_SIZE).length);
    return await fetchRequestHandler({
      endpoint: ENDPOINT,
      req,
      router: appRouter,
      maxBatchSize: MAX_BATCH_SIZE,
      createContext: () => ({ ...services, actor }),
      responseMeta: () => ({ headers: new Headers({ 'cache-control': 'no-store' }) }),
    });
  } catch (error) {
    return refuseWholeRequest(error, services.log);
  }
}
