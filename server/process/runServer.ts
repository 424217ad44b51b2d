import { checkHealth } from '../instance/checkHealth.ts';
import { getInstanceStatus } from '../instance/getInstanceStatus.ts';
import { withoutQueryParameters } from '../logging.ts';
import { Cleanups } from './cleanups.ts';
import { readConfig } from './config.ts';
import { listen } from './listen.ts';
import { openServices } from './openServices.ts';
import { requireSharedSettings } from './requireSharedSettings.ts';
import type { Role } from './role.ts';
import { stopRequested } from './stopRequested.ts';

const showStep = (step: string): void => console.error(`  ${step}…`);

async function start(role: Role, cleanups: Cleanups): Promise<void> {
  const config = readConfig(process.env);
  requireSharedSettings(config, role);
  const http = await listen(config);
  const services = await openServices(config, cleanups, showStep);

  if (role !== 'web') {
    const { startWorkers } = await import('#workers/startWorkers.ts');
    await startWorkers(services, cleanups);
  }
  if (role === 'worker') {
    const answer: Parameters<typeof http.serve>[0]['web'] = async (_request, response) => {
      const health = await checkHealth(services);
      response.writeHead(health.status, { 'content-type': 'application/json' }).end(await health.text());
    };
    http.serve({ cdn: answer, web: answer });
  } else {
    const { startWeb } = await import('./startWeb.ts');
    await startWeb(services, http, cleanups);
  }
  // Added last so that it runs first: requests in flight still need everything else.
  cleanups.add(http.close);

  if (role === 'worker') return console.log(`A Localens worker is running, on port ${config.port}`);
  if (role === 'web') return console.log(`Localens is running at ${config.publicUrl}`);
  const { needsOperator } = await getInstanceStatus(services);
  console.log(`\nLocalens is running at ${config.publicUrl}`);
  if (needsOperator)
    console.log("Open it to create the first account, which becomes this server's operator.");
  console.log(`Its data is in ${config.dataDir}. Press Ctrl+C to stop.\n`);
}

/** Runs until it is told to stop, and then ends the process. */
export async function runServer(role: Role): Promise<never> {
  const cleanups = new Cleanups();
  const stop = stopRequested();
  try {
    await start(role, cleanups);
    await stop;
    showStep('Stopping');
  } catch (error) {
    console.error(`\nLocalens could not start. ${withoutQueryParameters(error).message}`);
    process.exitCode = 1;
  }
  await cleanups.run();
  process.exit();
}
