import { eq, sql } from 'drizzle-orm';
import { machineRuns } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import { AppError } from '../../errors.ts';
import { isWorthRetrying } from '../../jobs/isWorthRetrying.ts';
import type { Attempt } from '../../jobs/startLongWorker.ts';
import type { CoreServices } from '../../services.ts';
import { loadLanguages, requireSourceLanguage } from '../../store/findLanguage.ts';
import { toItem } from '../../store/toItem.ts';
import { withStore } from '../../store/withStore.ts';
import { translateBatch } from '../translateBatch.ts';
import { isStillWanted, loadBatch, type Pending } from './loadBatch.ts';
import { RunStep } from './RunStep.ts';
import { type RunFailure, runFailure } from './runSummary.ts';
import { type Answered, saveBatch } from './saveBatch.ts';

/** No transaction is open meanwhile. */
async function askEngine(
  { services, run, project, signal }: RunStep,
  batch: Pending[],
): Promise<Answered['results']> {
  const languages = await loadLanguages(services.db, project.id);
  const language = languages.find(({ id }) => id === batch[0]?.planned.languageId);
  const wanted = batch.filter((pending) => isStillWanted(pending, run));
  if (!language || wanted.length === 0) return new Map();
  const { authorId, authorName } = run;
  const { results } = await translateBatch(services, {
    project,
    payer: { organizationId: project.organizationId, projectId: project.id, authorId, authorName },
    engine: run.engine,
    sourceLocale: requireSourceLanguage(languages).code,
    targetLocale: language.code,
    items: wanted.map(({ key }) => toItem(key)),
    fresh: batch[0]?.planned.isAgain ? run.resumes : undefined,
    confinedTo: run.isConfined ? project.id : null,
    signal,
    // With the charge, as a batch that is cancelled or killed has cost something too.
    onCharge: (transaction, credits) =>
      transaction
        .update(machineRuns)
        .set({ credits: sql`${machineRuns.credits} + ${credits}` })
        .where(eq(machineRuns.id, run.id)),
  });
  return new Map(wanted.map(({ key }, index) => [key.id, results[index]]));
}

async function translateNextBatch(step: RunStep): Promise<void> {
  const { services, run } = step;
  const batch = await loadBatch(services.db, run);
  if (batch.length === 0) return step.end();
  const results = await askEngine(step, batch);

  const author = { origin: 'machine', authorId: run.authorId, authorName: run.authorName } as const;
  await withStore(services, { projectId: run.projectId, author }, async (store) => {
    const language = store.languages.find(({ id }) => id === batch[0]?.planned.languageId);
    if (!language) throw new Error('A language was deleted without its keys.');
    const counts = await saveBatch(store, run, { language, batch, results });
    const next = await step.advance(store.db, counts);
    store.afterCommit.push(next.dispatch);
  });
}

function explain({ services, run }: RunStep, err: unknown): RunFailure {
  const known =
    err instanceof AppError && runFailure.safeParse({ reason: err.reason, message: storable(err.message) });
  if (known && known.success) return known.data;
  services.log.error({ err, run: run.id }, 'A machine translation run failed');
  return { reason: 'internal', message: 'The server ran into an error. Its log has the cause.' };
}

/**
 * Translates one batch, and queues the next behind the jobs that wait, so that runs take turns. After a crash the
 * batch is asked for again, and what was paid for is answered from the kept results.
 */
export async function workOnRun(
  services: CoreServices,
  payload: unknown,
  { attempt, stopping }: Attempt,
): Promise<void> {
  const step = await RunStep.claim(services, payload, stopping);
  if (!step) return;
  try {
    await translateNextBatch(step);
  } catch (error) {
    if (step.isLost) return;
    if (isWorthRetrying(error, attempt)) throw error;
    if (!stopping.aborted) return await step.end(explain(step, error));
    // With a job of its own, so that restarts of the server do not count as failed attempts.
    (await services.db.transaction((transaction) => step.advance(transaction))).dispatch();
  } finally {
    step.close();
  }
}

/** For a job that has used up its attempts. */
export async function abandonRun(services: CoreServices, payload: unknown): Promise<void> {
  const step = await RunStep.claim(services, payload, new AbortController().signal);
  step?.close();
  await step?.end({
    reason: 'interrupted',
    message: 'The worker stopped each time that it took up this run. Start one for what is left.',
  });
}
