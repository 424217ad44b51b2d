// Stores a failing report, and is killed at the worst moment: after the commit, before the queue hears of it.
import { reportUploadSchema } from '@localens/engine/report/schema';
import { Cleanups } from '../../process/cleanups.ts';
import { readConfig } from '../../process/config.ts';
import { openServices } from '../../process/openServices.ts';
import { storeReport } from '../../reports/storeReport.ts';
import { sampleReport } from '../../testing/sampleReports.ts';

const services = await openServices(readConfig(process.env), new Cleanups());
services.queues.add = () => new Promise(() => process.kill(process.pid, 'SIGKILL'));
const origin = { projectId: process.argv[2] ?? '', source: 'localens', uploadDigest: 'killed' } as const;
await storeReport(services, origin, reportUploadSchema.parse(sampleReport()));
process.exit();
