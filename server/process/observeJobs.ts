import type { Processor } from 'bullmq';
import type { QueueName } from '../jobs/queueNames.ts';
import type { Queues } from '../jobs/queues.ts';
import type { Metrics } from '../metrics/createMetrics.ts';
import type { CoreServices } from '../services.ts';
import { withTrace } from '../trace.ts';

/** The same queues, whose workers give each attempt a line in the log and a place in the metrics. */
export function observeJobs({ config, log, queues }: CoreServices, metrics: Metrics | undefined): Queues {
  function observed(queue: QueueName, processor: Processor): Processor {
    return (job, ...rest) =>
      withTrace({ queue, job: job.id, attempt: job.attemptsMade + 1 }, async () => {
        const startedAt = performance.now();
        const finish = (outcome: 'done' | 'failed'): { milliseconds: number } => {
          const milliseconds = performance.now() - startedAt;
          metrics?.countJob({ queue, outcome, milliseconds });
          return { milliseconds: Math.round(milliseconds) };
        };
        try {
          await processor(job, ...rest);
          log[config.routineLogLevel](finish('done'), 'A job is done');
        } catch (err) {
          log.warn({ ...finish('failed'), err }, 'A job failed');
          throw err;
        }
      });
  }
  return {
    ...queues,
    work: (queue, processor, ...rest) => queues.work(queue, observed(queue, processor), ...rest),
  };
}
