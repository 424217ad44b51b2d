import { watchJob } from '../../alerts/watchJob.ts';
import { isWorthRetrying } from '../../jobs/isWorthRetrying.ts';
import { recordJob } from '../../jobs/recordJob.ts';
import type { Attempt } from '../../jobs/startLongWorker.ts';
import type { CoreServices } from '../../services.ts';
import { failureOfError } from './failureOfError.ts';
import { reviewAllTasks } from './reviewAllTasks.ts';
import { type ReviewPayload, reviewPayload, withReviewSlots } from './reviewSlots.ts';
import { ReviewTurn } from './ReviewTurn.ts';
import type { RunFailure } from './runSummary.ts';

type Ending = { status: 'done' | 'cancelled' } | { status: 'failed'; failure: RunFailure };

/** Without a turn that still holds, it only passes the slot on, as that of a deleted project must be. */
async function finish(
  services: CoreServices,
  { organizationId }: ReviewPayload,
  turn?: ReviewTurn,
  ending?: Ending,
): Promise<void> {
  turn?.close();
  const alerts = await withReviewSlots(services, organizationId, async (transaction) => {
    if (!turn || turn.isLost) return [];
    await turn.update(transaction, { ...ending, isCancelling: false, finishedAt: new Date() });
    if (!ending || ending.status === 'cancelled') return [];
    const error = ending.status === 'failed' ? ending.failure.message : null;
    return watchJob(services, transaction, { projectId: turn.run.projectId, job: 'review', error });
  });
  for (const job of alerts) job.dispatch();
}

/** With a job of its own, so that restarts of the server do not count as failed attempts. */
async function handOver(turn: ReviewTurn, payload: ReviewPayload): Promise<void> {
  const { services } = turn;
  const job = await services.db.transaction(async (transaction) => {
    await turn.update(transaction, { status: 'queued' });
    return recordJob(services, transaction, { queue: 'review', payload });
  });
  job.dispatch();
}

/** When `stopping` aborts, it returns at once, and leaves the rest to the next worker. */
export async function workOnRun(
  services: CoreServices,
  given: unknown,
  { attempt, stopping }: Attempt,
): Promise<void> {
  const payload = reviewPayload.parse(given);
  const turn = await ReviewTurn.claim(services, payload.runId, stopping);
  if (!turn) return finish(services, payload);
  try {
    await reviewAllTasks(turn);
    await finish(services, payload, turn, { status: 'done' });
  } catch (err) {
    if (turn.isHandingOver) return await handOver(turn, payload);
    if (turn.signal.aborted) return await finish(services, payload, turn, { status: 'cancelled' });
    if (isWorthRetrying(err, attempt)) throw err;
    const failure = failureOfError(err);
    if (failure.reason === 'internal') services.log.error({ err, run: payload.runId }, 'A review failed');
    await finish(services, payload, turn, { status: 'failed', failure });
  } finally {
    turn.close();
  }
}

/** For a job that has used up its attempts. */
export async function abandonRun(services: CoreServices, given: unknown): Promise<void> {
  const payload = reviewPayload.parse(given);
  const turn = await ReviewTurn.claim(services, payload.runId, new AbortController().signal);
  await finish(services, payload, turn, {
    status: 'failed',
    failure: {
      reason: 'interrupted',
      detail: '',
      message: 'The worker stopped again and again. Resume the review.',
    },
  });
}
