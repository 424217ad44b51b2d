import { requeuePendingJobs } from '#server/jobs/requeuePendingJobs.ts';
import { catchUpMirror } from '#server/mirror/recordMirrorJobs.ts';
import type { Cleanups } from '#server/process/cleanups.ts';
import type { CoreServices } from '#server/services.ts';
import { wakeDueDeliveries } from '#server/webhooks/wakeDeliveries.ts';
import { startAnalysisWorker } from './analysis.ts';
import { emailProcessor } from './email.ts';
import { glossarySyncProcessor } from './glossarySync.ts';
import { maintenanceProcessor } from './maintenance.ts';
import { mirrorProcessor } from './mirror.ts';
import { previewProcessor, publishProcessor } from './publish.ts';
import { recheckProcessor } from './recheck.ts';
import { startReviewWorker } from './review.ts';
import { startTranslateWorker } from './translate.ts';
import { webhookProcessor } from './webhook.ts';

const REFILL_MILLISECONDS = 30_000;
const MAINTENANCE_MILLISECONDS = 60 * 60 * 1000;

/** Puts back what a queue can lose: its schedule and its jobs. */
async function refillQueues(services: CoreServices): Promise<void> {
  await services.queues.repeat('maintenance', MAINTENANCE_MILLISECONDS);
  await requeuePendingJobs(services);
  await wakeDueDeliveries(services);
}

export async function startWorkers(services: CoreServices, cleanups: Cleanups): Promise<void> {
  const { queues, log } = services;
  cleanups.add(queues.work('email', emailProcessor(services), 4));
  cleanups.add(queues.work('maintenance', maintenanceProcessor(services), 1));
  cleanups.add(queues.work('recheck', recheckProcessor(services), 2));
  // Many, as they wait for others' servers, and hold no connection meanwhile.
  cleanups.add(queues.work('webhook', webhookProcessor(services), 128));
  cleanups.add(queues.work('publish', publishProcessor(services), 2));
  cleanups.add(queues.work('preview', previewProcessor(services), 1));
  if (services.config.mirror) cleanups.add(queues.work('mirror', mirrorProcessor(services), 2));

  cleanups.add(queues.work('glossary-sync', glossarySyncProcessor(services), 2));
  cleanups.add(startAnalysisWorker(services));
  cleanups.add(startTranslateWorker(services));
  cleanups.add(startReviewWorker(services));
  await refillQueues(services);
  await catchUpMirror(services);
  // A timer and not a repeating job, because that job would be lost with the rest.
  const timer = setInterval(() => {
    refillQueues(services).catch((err) => log.warn({ err }, 'Could not check for lost jobs'));
  }, REFILL_MILLISECONDS);
  cleanups.add(() => clearInterval(timer));
}
