import type { RequestListener } from 'node:http';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { VERSION } from '../instance/installation.ts';
import type { QueueName } from '../jobs/queueNames.ts';
import type { ProcessRole } from '../process/processRoles.ts';
import type { CoreServices } from '../services.ts';
import { addCdnMetrics } from './addCdnMetrics.ts';
import { addInstallationMetrics } from './addInstallationMetrics.ts';

export interface Metrics {
  contentType: string;
  countRequest(request: { method: string; route: string; status: number; milliseconds: number }): void;
  countJob(job: { queue: QueueName; outcome: 'done' | 'failed'; milliseconds: number }): void;
  countCdn(cdn: RequestListener): RequestListener;
  render(): Promise<string>;
}

const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']);

/** No label takes its value from what a client sent, so that nobody can grow the number of series. */
export function createMetrics(services: CoreServices, role: ProcessRole): Metrics {
  const registry = new Registry();
  const registers = [registry];

  collectDefaultMetrics({ register: registry });
  // Gauges that are named like counters, which Prometheus's linter refuses. Each has a twin by type.
  for (const kind of ['handles', 'requests', 'resources'])
    registry.removeSingleMetric(`nodejs_active_${kind}_total`);
  new Gauge({
    name: 'localens_info',
    help: "This process's role and version.",
    labelNames: ['role', 'version'],
    registers,
  }).set({ role, version: VERSION }, 1);

  const requests = new Counter({
    name: 'localens_http_requests_total',
    help: "Requests, apart from the CDN's.",
    labelNames: ['method', 'route', 'status'],
    registers,
  });
  const requestSeconds = new Histogram({
    name: 'localens_http_request_duration_seconds',
    help: 'From the start of a request to the end of its answer.',
    labelNames: ['route'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60],
    registers,
  });
  const jobSeconds = new Histogram({
    name: 'localens_job_duration_seconds',
    help: 'Attempts at jobs in this process.',
    labelNames: ['queue', 'outcome'],
    buckets: [0.05, 0.25, 1, 5, 15, 60, 300, 1800],
    registers,
  });
  const readInstallation = addInstallationMetrics(services, registry);

  return {
    contentType: registry.contentType,
    countRequest: ({ method, route, status, milliseconds }) => {
      requests.inc({ method: METHODS.has(method) ? method : 'other', route, status });
      requestSeconds.observe({ route }, milliseconds / 1000);
    },
    countJob: ({ milliseconds, ...labels }) => jobSeconds.observe(labels, milliseconds / 1000),
    countCdn: addCdnMetrics(registry),
    render: async () => {
      await readInstallation();
      return registry.metrics();
    },
  };
}
