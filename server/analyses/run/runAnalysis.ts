import { z } from 'zod';
import { storableJson } from '#db/storable.ts';
import { isWorthRetrying } from '../../jobs/isWorthRetrying.ts';
import { recordJob } from '../../jobs/recordJob.ts';
import type { Attempt } from '../../jobs/startLongWorker.ts';
import type { CoreServices } from '../../services.ts';
import { withAnalysisSlots } from '../analysisSlots.ts';
import { ENDED, readingOf } from '../analysisSummary.ts';
import type { Reason } from '../problems.ts';
import type { Reading } from '../Reading.ts';
import { AnalysisTurn } from './AnalysisTurn.ts';
import { finishAnalysis } from './finishAnalysis.ts';
import { readRepository } from './readRepository.ts';
import { readWebsite } from './readWebsite.ts';
import { watchAnalysis } from './watchAnalysis.ts';

/** A source that took its worker down this often is not read again. */
export const READING_ATTEMPTS = 3;

const payloadSchema = z.object({ analysisId: z.uuid() });

function failedReading({ source }: AnalysisTurn, reason: Reason): Reading {
  return { ending: 'failed', failure: { reason, url: source.url, detail: '' }, problems: [] };
}

function logFault(turn: AnalysisTurn, err: unknown): void {
  turn.services.log.error({ err, analysis: turn.analysis.id }, 'An analysis failed');
}

async function read(turn: AnalysisTurn, attempt: number): Promise<Reading> {
  if (attempt > READING_ATTEMPTS) return failedReading(turn, 'interrupted');
  try {
    return await (turn.source.kind === 'website' ? readWebsite(turn) : readRepository(turn));
  } catch (error) {
    turn.abandoned.throwIfAborted();
    if (isWorthRetrying(error, attempt)) throw error;
    logFault(turn, error);
    return failedReading(turn, 'internal');
  }
}

async function fail(turn: AnalysisTurn, reason: Reason): Promise<void> {
  const { failure } = failedReading(turn, reason);
  const alerts = await withAnalysisSlots(turn.services, turn.organizationId, async (transaction) => {
    await turn.update({ ...ENDED, status: 'failed', failure, finishedAt: new Date() }, transaction);
    return watchAnalysis(turn, transaction, failure);
  });
  for (const job of alerts) job.dispatch();
}

/** With a job of its own, so that restarts of the server do not count as failed attempts. */
async function handOver(turn: AnalysisTurn): Promise<void> {
  const { services, analysis } = turn;
  const job = await services.db.transaction(async (transaction) => {
    await turn.update({ phase: null, currentUrl: null }, transaction);
    return recordJob(services, transaction, { queue: 'analysis', payload: { analysisId: analysis.id } });
  });
  job.dispatch();
}

/** When `stopping` aborts, it returns at once, and leaves the rest to the next worker. */
export async function runAnalysis(
  services: CoreServices,
  payload: unknown,
  { attempt, stopping }: Attempt,
): Promise<void> {
  const turn = await AnalysisTurn.claim(services, payloadSchema.parse(payload).analysisId, stopping);
  if (!turn) return;
  try {
    const reading = readingOf(turn.analysis) ?? storableJson(await read(turn, attempt));
    turn.abandoned.throwIfAborted();
    await turn.update({ reading });
    await finishAnalysis(turn, reading);
  } catch (error) {
    turn.close();
    if (turn.isLost) return;
    if (stopping.aborted) return await handOver(turn);
    if (isWorthRetrying(error, attempt)) throw error;
    logFault(turn, error);
    await fail(turn, 'internal');
  } finally {
    turn.close();
  }
}

/** For a job that has used up its attempts. */
export async function abandonAnalysis(services: CoreServices, payload: unknown): Promise<void> {
  const turn = await AnalysisTurn.claim(
    services,
    payloadSchema.parse(payload).analysisId,
    new AbortController().signal,
  );
  turn?.close();
  if (turn) await fail(turn, 'interrupted');
}
