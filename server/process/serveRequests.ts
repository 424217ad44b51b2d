import type { RequestListener } from 'node:http';
import { refusePageBody } from '../limits/refusePageBody.ts';
import type { Metrics } from '../metrics/createMetrics.ts';
import type { CoreServices } from '../services.ts';
import type { HttpServer, Listeners } from './createHttpServer.ts';
import { observeRequests } from './observeRequests.ts';
import { sendJson } from './sendJson.ts';
import { PROBE_PATHS, withProbes } from './withProbes.ts';

const answerAsWorker: RequestListener = (_request, response) => {
  const message = `This is a worker, which serves only ${PROBE_PATHS.join(', ')}. Ask a web process.`;
  sendJson(response, 404, { error: { code: 'not_found', message } });
};

/** Next.js would answer a broken path with a 500, and read any upload to a page. */
function refuseBadRequests(listener: RequestListener): RequestListener {
  return (request, response) => {
    try {
      decodeURIComponent(request.url?.split('?', 1)[0] ?? '');
    } catch {
      const error = { code: 'invalid_input', message: 'The path has a broken percent escape.' };
      return sendJson(response, 400, { error });
    }
    if (!refusePageBody(request, response)) listener(request, response);
  };
}

/** Ends the time in which everything is answered with 503. A worker has no `site`. */
export function serveRequests(
  services: CoreServices,
  { serve, connections }: HttpServer,
  { site, metrics }: { site: Listeners | undefined; metrics: Metrics | undefined },
): void {
  const web = withProbes(
    services,
    { connections, metrics },
    site ? refuseBadRequests(site.web) : answerAsWorker,
  );
  serve({
    cdn: site ? (metrics?.countCdn(site.cdn) ?? site.cdn) : answerAsWorker,
    web: observeRequests(services, metrics, web),
  });
}
