import type { RequestListener } from 'node:http';
import { Counter, type Registry } from 'prom-client';

/** Returns what wraps the CDN's listener. It only adds to an array, as a labelled counter would slow a hit. */
export function addCdnMetrics(registry: Registry): (cdn: RequestListener) => RequestListener {
  const byStatus = { hit: new Float64Array(600), miss: new Float64Array(600) };
  registry.registerMetric(
    new Counter({
      name: 'localens_cdn_requests_total',
      help: 'Requests to the CDN. A hit is answered from memory, and a miss waits for Postgres.',
      labelNames: ['cache', 'status'],
      registers: [],
      collect() {
        for (const [cache, counts] of Object.entries(byStatus)) {
          for (const [status, count] of counts.entries()) if (count > 0) this.inc({ cache, status }, count);
          counts.fill(0);
        }
      },
    }),
  );

  const count = (counts: Float64Array, status: number): void => {
    counts[status] = (counts[status] ?? 0) + 1;
  };
  return (cdn) => (request, response) => {
    cdn(request, response);
    if (response.writableEnded) count(byStatus.hit, response.statusCode);
    else response.once('finish', () => count(byStatus.miss, response.statusCode));
  };
}
