import { startWorkers } from '#workers/startWorkers.ts';
import { getInstanceStatus } from '../instance/getInstanceStatus.ts';
import { withoutQueryParameters } from '../logging.ts';
import { Cleanups } from './cleanups.ts';
import { readConfig } from './config.ts';
import { listen } from './listen.ts';
import { openServices } from './openServices.ts';
import { startWeb } from './startWeb.ts';
import { stopRequested } from './stopRequested.ts';

const showStep = (step: string): void => console.error(`  ${step}…`);

async function start(cleanups: Cleanups): Promise<void> {
  const config = readConfig(process.env);
  const http = await listen(config);
  const services = await openServices(config, cleanups, showStep);

  showStep('Starting the web server and workers');
  await startWorkers(services, cleanups);
  await startWeb(services, http, cleanups);
  // Added last so that it runs first: requests in flight still need everything else.
  cleanups.add(http.close);

  const { needsOperator } = await getInstanceStatus(services);
  console.log(`\nLocalens is running at ${config.publicUrl}`);
  if (needsOperator)
    console.log("Open it to create the first account, which becomes this server's operator.");
  console.log(`Its data is in ${config.dataDir}. Press Ctrl+C to stop.\n`);
}

const cleanups = new Cleanups();
const stop = stopRequested();
try {
  await start(cleanups);
  await stop;
  showStep('Stopping');
} catch (error) {
  console.error(`\nLocalens could not start. ${withoutQueryParameters(error).message}`);
  process.exitCode = 1;
}
await cleanups.run();
process.exit();
