import type { RequestListener } from 'node:http';
import { sql } from 'drizzle-orm';
import type { Metrics } from '../metrics/createMetrics.ts';
import { serveMetrics } from '../metrics/serveMetrics.ts';
import type { CoreServices } from '../services.ts';
import { extendTrace } from '../trace.ts';
import type { Connections } from './Connections.ts';
import { createCheck } from './createCheck.ts';
import { sendJson } from './sendJson.ts';

export const PROBE_PATHS = ['/api/health', '/api/ready', '/api/metrics'] as const;

const NO_POSTGRES = { code: 'unavailable', message: 'Postgres does not answer.' };
const NO_QUEUE = { code: 'unavailable', message: 'The job queue does not answer.' };
const STOPPING = { code: 'stopping', message: 'This process is stopping.' };

interface Watched {
  connections: Pick<Connections, 'isDraining'>;
  metrics: Metrics | undefined;
}

/** Answers what a supervisor, a load balancer and Prometheus ask of every process, and passes on the rest. */
export function withProbes(
  services: CoreServices,
  { connections, metrics }: Watched,
  listener: RequestListener,
): RequestListener {
  const hasPostgres = createCheck(() => services.db.execute(sql`select 1`));
  const hasQueue = createCheck(() => services.queues.ping());

  async function findObstacle(): Promise<object | undefined> {
    if (connections.isDraining) return STOPPING;
    const [postgres, queue] = await Promise.all([hasPostgres(), hasQueue()]);
    if (!postgres) return NO_POSTGRES;
    return queue ? undefined : NO_QUEUE;
  }

  const probes: Record<(typeof PROBE_PATHS)[number], RequestListener> = {
    '/api/health': async (_request, response) => {
      if (await hasPostgres()) sendJson(response, 200, { status: 'ok' });
      else sendJson(response, 503, { error: NO_POSTGRES });
    },
    '/api/ready': async (_request, response) => {
      const error = await findObstacle();
      if (error) sendJson(response, 503, { error });
      else sendJson(response, 200, { status: 'ready' });
    },
    '/api/metrics': (request, response) => serveMetrics(services, metrics, request, response),
  };

  return (request, response) => {
    const path = request.url?.split('?', 1)[0];
    const route = PROBE_PATHS.find((it) => it === path || `${it}/` === path);
    if (!route) return listener(request, response);
    extendTrace({ route });
    if (request.method === 'GET' || request.method === 'HEAD') return probes[route](request, response);
    const error = { code: 'method_not_allowed', message: 'Use GET here.' };
    sendJson(response, 405, { error }, { allow: 'GET, HEAD' });
  };
}
