// Workers in a process of their own, for a test to kill.
import { startWorkers } from '#workers/startWorkers.ts';
import { Cleanups } from '../process/cleanups.ts';
import { readConfig } from '../process/config.ts';
import { openServices } from '../process/openServices.ts';

const cleanups = new Cleanups();
process.on('disconnect', () => process.exit());
await startWorkers(await openServices(readConfig(process.env), cleanups), cleanups);
process.send?.('ready');
