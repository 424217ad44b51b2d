import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import type { CoreServices } from '../services.ts';
import type { QueueName } from './queueNames.ts';
import { type RecordedJob, recordJob } from './recordJob.ts';

/** How many long jobs of one kind an organization may have in the queue at once. */
export interface Slots {
  queue: QueueName;
  perOrganization: number;
  /** The organization's unfinished ones, in the order in which they are to begin. */
  listOpen(transaction: Database, organizationId: string): Promise<{ id: string; isAdmitted: boolean }[]>;
  /** Marks one as admitted, and gives its job's payload. */
  admit(transaction: Database, id: string): Promise<unknown>;
}

async function fillSlots(
  services: CoreServices,
  transaction: Database,
  slots: Slots,
  organizationId: string,
): Promise<RecordedJob[]> {
  const open = await slots.listOpen(transaction, organizationId);
  const waiting = open.filter(({ isAdmitted }) => !isAdmitted);
  const free = Math.max(0, slots.perOrganization - (open.length - waiting.length));
  const jobs = [];
  for (const { id } of waiting.slice(0, free)) {
    const payload = await slots.admit(transaction, id);
    jobs.push(await recordJob(services, transaction, { queue: slots.queue, payload }));
  }
  return jobs;
}

/**
 * The transaction for whatever starts, ends or removes a long job. An organization's jobs wait here, and not in
 * the queue, until it has a free slot, so that its backlog never stands before another's first one.
 */
export async function withSlots<Result>(
  services: CoreServices,
  slots: Slots,
  organizationId: string,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const { result, jobs } = await services.db.transaction(async (transaction) => {
    await lockUntilCommit(transaction, 'slots', `${slots.queue} ${organizationId}`);
    const outcome = await work(transaction);
    return { result: outcome, jobs: await fillSlots(services, transaction, slots, organizationId) };
  });
  for (const job of jobs) job.dispatch();
  return result;
}
