import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import type { Metrics } from '../metrics/createMetrics.ts';
import type { CoreServices } from '../services.ts';
import { type Trace, withTrace } from '../trace.ts';
import { nextRouteOf, STATIC_ROUTE } from './nextRouteOf.ts';
import { PROBE_PATHS } from './withProbes.ts';

const ID_HEADER = 'x-request-id';
const WELL_FORMED_ID = /^[\w.:=-]{8,128}$/;
/** As nginx logs it. */
const CLIENT_LEFT = 499;
const CHATTY_ROUTES = new Set<string>([STATIC_ROUTE, ...PROBE_PATHS]);

function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers[ID_HEADER];
  return typeof given === 'string' && WELL_FORMED_ID.test(given) ? given : randomUUID();
}

/** Gives each request an id, a line in the log and a place in the metrics. */
export function observeRequests(
  { config, log }: Pick<CoreServices, 'config' | 'log'>,
  metrics: Metrics | undefined,
  listener: RequestListener,
): RequestListener {
  return (request, response) => {
    const startedAt = performance.now();
    const requestId = requestIdOf(request);
    const trace: Trace = { requestId };
    response.setHeader(ID_HEADER, requestId).once('close', () => {
      const milliseconds = performance.now() - startedAt;
      const route = trace.route ?? nextRouteOf(request);
      const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
      const { method = '' } = request;
      metrics?.countRequest({ method, route, status, milliseconds });
      const usualLevel = CHATTY_ROUTES.has(route) ? 'debug' : config.routineLogLevel;
      log[status === 500 ? 'error' : usualLevel](
        { requestId, method, route, status, milliseconds: Math.round(milliseconds) },
        'A request ended',
      );
    });
    withTrace(trace, () => listener(request, response));
  };
}
