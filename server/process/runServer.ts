import { setTimeout as sleep } from 'node:timers/promises';
import { getInstanceStatus } from '../instance/getInstanceStatus.ts';
import { withoutQueryParameters } from '../logging.ts';
import { startHeartbeat } from '../operator/startHeartbeat.ts';
import type { Services } from '../services.ts';
import { Cleanups } from './cleanups.ts';
import { readConfig } from './config.ts';
import type { Connections } from './Connections.ts';
import { createHttpServer } from './createHttpServer.ts';
import { listen } from './listen.ts';
import { observeJobs } from './observeJobs.ts';
import { openServices } from './openServices.ts';
import type { ProcessRole } from './processRoles.ts';
import { requireSharedSettings } from './requireSharedSettings.ts';
import { serveRequests } from './serveRequests.ts';
import { stopRequested } from './stopRequested.ts';
import { warnOfLocalSettings } from './warnOfLocalSettings.ts';

interface Running {
  services: Services;
  connections: Connections;
}

/** A request to translate waits up to 45 seconds for its engine. */
const REQUEST_PATIENCE_MILLISECONDS = 50_000;

const showStep = (step: string): void => console.error(`  ${step}…`);

/** Each part is imported only by a process that runs it, as they hold much memory. */
async function start(role: ProcessRole, cleanups: Cleanups): Promise<Running> {
  const config = readConfig(process.env);
  requireSharedSettings(config, role);
  const onProgress = role === 'all' ? showStep : undefined;
  const http = createHttpServer(config);
  // Before anything slow starts, so that a clash is reported at once.
  if (role !== 'web') await listen(http.server, config, role);
  const services = await openServices(config, cleanups, { onProgress, runsWorkers: role !== 'web' });
  warnOfLocalSettings(services, role);
  const metrics = config.metricsToken
    ? (await import('../metrics/createMetrics.ts')).createMetrics(services, role)
    : undefined;

  onProgress?.('Starting the web server and workers');
  if (role !== 'web') {
    const { startWorkers } = await import('#workers/startWorkers.ts');
    await startWorkers({ ...services, queues: observeJobs(services, metrics) }, cleanups);
  }
  const site =
    role === 'worker' ? undefined : await (await import('./startWeb.ts')).startWeb(services, http, cleanups);
  await startHeartbeat(services, role, cleanups);
  serveRequests(services, http, { site, metrics });
  // Only now: a proxy takes a refused request to the next process, where it would hand on a 503.
  if (role === 'web') await listen(http.server, config, role);
  return { services, connections: http.connections };
}

async function announce(role: ProcessRole, services: Services): Promise<void> {
  const { port, publicUrl, dataDir } = services.config;
  if (role === 'worker') return console.log(`A Localens worker is running, on port ${port}`);
  if (role === 'web') return console.log(`Localens is running at ${publicUrl} (web process on port ${port})`);
  const { needsOperator } = await getInstanceStatus(services);
  console.log(`\nLocalens is running at ${publicUrl}`);
  if (needsOperator)
    console.log("Open it to create the first account, which becomes this server's operator.");
  console.log(`Its data is in ${dataDir}. Press Ctrl+C to stop.\n`);
}

/** Comes before the cleanups, since requests in flight still need everything else. */
async function stopServing(
  role: ProcessRole,
  { services: { config, log }, connections }: Running,
): Promise<void> {
  if (role === 'all') showStep('Stopping');
  else console.log('Stopping');
  connections.drain();
  // A worker answers its probes to the end.
  if (role === 'worker') return;
  await sleep(config.drainMilliseconds);
  const requests = await connections.close(REQUEST_PATIENCE_MILLISECONDS);
  if (requests > 0) log.warn({ requests }, 'Requests were cut off, as they took too long');
}

/** Runs until it is told to stop, and then ends the process. */
export async function runServer(role: ProcessRole): Promise<never> {
  const cleanups = new Cleanups();
  const stop = stopRequested();
  try {
    const running = await start(role, cleanups);
    await announce(role, running.services);
    await stop;
    await stopServing(role, running);
  } catch (error) {
    console.error(`\nLocalens could not start. ${withoutQueryParameters(error).message}`);
    process.exitCode = 1;
  }
  await cleanups.run();
  process.exit();
}
