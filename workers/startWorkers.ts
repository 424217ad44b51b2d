import { HOUR_MILLISECONDS } from '#server/days.ts';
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

const MAINTENANCE_MILLISECONDS = HOUR_MILLISECONDS;

/** Puts back what a queue can lose: its schedule and its jobs. */
async function refillQueues(services: CoreServices): Promise<void> {
  await services.queues.repeat('maintenance', MAINTENANCE_MILLISECONDS);
  await requeuePendingJobs(services);
  await wakeDueDeliveries(services);
}

/** Gives the functions that stop them. */
function startEachWorker(services: CoreServices): (() => Promise<void>)[] {
  const { queues, config } = services;
  return [
    queues.work('email', emailProcessor(services), 4),
    queues.work('maintenance', maintenanceProcessor(services), 1),
    queues.work('recheck', recheckProcessor(services), 2),
    // Many, as they wait for others' servers, and hold no connection meanwhile.
    queues.work('webhook', webhookProcessor(services), 128),
    queues.work('publish', publishProcessor(services), 2),
    queues.work('preview', previewProcessor(services), 1),
    ...(config.mirror ? [queues.work('mirror', mirrorProcessor(services), 2)] : []),
    queues.work('glossary-sync', glossarySyncProcessor(services), 2),
    startAnalysisWorker(services),
    startTranslateWorker(services),
    startReviewWorker(services),
  ];
}

export async function startWorkers(services: CoreServices, cleanups: Cleanups): Promise<void> {
  const { config, log } = services;
  const stops = startEachWorker(services);
  cleanups.add(() => Promise.all(stops.map((stop) => stop())));
  await refillQueues(services);
  await catchUpMirror(services);

  // A timer and not a repeating job, because that job would be lost with the rest.
  let refilling: Promise<void> | undefined;
  const timer = setInterval(() => {
    refilling ??= refillQueues(services)
      .catch((err) => log.warn({ err }, 'Could not check for lost jobs'))
      .finally(() => (refilling = undefined));
  }, config.jobPace.refill);
  cleanups.add(() => clearInterval(timer));
}
