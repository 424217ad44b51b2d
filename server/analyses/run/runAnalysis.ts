import { z } from 'zod';
import { isWorthRetrying } from '../../jobs/isWorthRetrying.ts';
import { recordJob } from '../../jobs/recordJob.ts';
import type { CoreServices } from '../../services.ts';
import { withAnalysisSlots } from '../analysisSlots.ts';
import { ENDED, readingOf } from '../analysisSummary.ts';
import type { Reason } from '../problems.ts';
import type { Reading } from '../Reading.ts';
import { finishAnalysis } from './finishAnalysis.ts';
import { readRepository } from './readRepository.ts';
import { readWebsite } from './readWebsite.ts';
import { Run } from './Run.ts';
import { storableJson } from './storePages.ts';
import { watchAnalysis } from './watchAnalysis.ts';

/** A source that took its worker down this often is not read again. */
export const READING_ATTEMPTS = 3;

const payloadSchema = z.object({ analysisId: z.uuid() });

function failedReading({ source }: Run, reason: Reason): Reading {
  return { ending: 'failed', failure: { reason, url: source.url, detail: '' }, problems: [] };
}

function logFault(run: Run, err: unknown): void {
  run.services.log.error({ err, analysis: run.analysis.id }, 'An analysis failed');
}

async function read(run: Run, attempt: number): Promise<Reading> {
  if (attempt > READING_ATTEMPTS) return failedReading(run, 'interrupted');
  try {
    return await (run.source.kind === 'website' ? readWebsite(run) : readRepository(run));
  } catch (error) {
    run.abandoned.throwIfAborted();
    if (isWorthRetrying(error, attempt)) throw error;
    logFault(run, error);
    return failedReading(run, 'internal');
  }
}

async function fail(run: Run, reason: Reason): Promise<void> {
  const { failure } = failedReading(run, reason);
  const alerts = await withAnalysisSlots(run.services, run.organizationId, async (transaction) => {
    await run.update({ ...ENDED, status: 'failed', failure, finishedAt: new Date() }, transaction);
    return watchAnalysis(run, transaction, failure);
  });
  for (const job of alerts) job.dispatch();
}

/** With a job of its own, so that restarts of the server do not count as failed attempts. */
async function handOver(run: Run): Promise<void> {
  const { services, analysis } = run;
  const job = await services.db.transaction(async (transaction) => {
    await run.update({ phase: null, currentUrl: null }, transaction);
    return recordJob(services, transaction, { queue: 'analysis', payload: { analysisId: analysis.id } });
  });
  job.dispatch();
}

/** When `stopping` aborts, it returns at once, and leaves the rest to the next worker. */
export async function runAnalysis(
  services: CoreServices,
  payload: unknown,
  { attempt, stopping }: { attempt: number; stopping: AbortSignal },
): Promise<void> {
  const run = await Run.claim(services, payloadSchema.parse(payload).analysisId, stopping);
  if (!run) return;
  try {
    const reading = readingOf(run.analysis) ?? storableJson(await read(run, attempt));
    run.abandoned.throwIfAborted();
    await run.update({ reading });
    await finishAnalysis(run, reading);
  } catch (error) {
    run.close();
    if (run.isLost) return;
    if (stopping.aborted) return await handOver(run);
    if (isWorthRetrying(error, attempt)) throw error;
    logFault(run, error);
    await fail(run, 'internal');
  } finally {
    run.close();
  }
}

/** For a job that has used up its attempts. */
export async function abandonAnalysis(services: CoreServices, payload: unknown): Promise<void> {
  const run = await Run.claim(
    services,
    payloadSchema.parse(payload).analysisId,
    new AbortController().signal,
  );
  run?.close();
  if (run) await fail(run, 'interrupted');
}
