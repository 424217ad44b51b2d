import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { deeplSyncs, organizations, projects } from '#db/schema/index.ts';
import messages from '#messages/en/connections.json' with { type: 'json' };
import { watchJob } from '../alerts/watchJob.ts';
import { failureOf, isPassing, type ServiceFailure } from '../connections/failure.ts';
import { findConnection } from '../connections/findConnection.ts';
import { mayUseConnection } from '../credits/mayUseConnection.ts';
import { loadGlossary } from '../glossary/loadGlossary.ts';
import { hashJson } from '../hashJson.ts';
import { JOB_ATTEMPTS } from '../jobs/queueNames.ts';
import { withLongTransaction } from '../jobs/withLongTransaction.ts';
import type { CoreServices } from '../services.ts';
import { accountDigestOf } from './accountDigestOf.ts';
import { entriesFor } from './entriesFor.ts';
import { loadLocales } from './loadLocales.ts';
import { pairOf, planGlossaries } from './planGlossaries.ts';

const MAX_OMITTED_TERMS = 50;

const payloadSchema = z.object({ projectId: z.uuid(), verify: z.boolean() });

type Sync = typeof deeplSyncs.$inferSelect;

async function sendTerms(
  services: CoreServices,
  before: Sync,
  verify: boolean,
): Promise<ServiceFailure | undefined> {
  const { db } = services;
  const { projectId } = before;
  const [project] = await db
    .select({ slug: projects.slug, organizationId: organizations.id, organization: organizations.slug })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(and(eq(projects.id, projectId), isNull(organizations.deletion)));
  const connection = project && (await findConnection(services, project.organizationId, 'deepl'));
  if (!connection) return undefined;
  const save = async (values: Partial<Sync>): Promise<void> => {
    await db.update(deeplSyncs).set(values).where(eq(deeplSyncs.projectId, projectId));
  };

  const terms = await loadGlossary(db, projectId);
  const { sourceLocale, targetLocales } = await loadLocales(db, projectId);
  const targets = targetLocales.map((locale) => ({ locale, ...entriesFor(terms, locale) }));
  const account = accountDigestOf(connection);
  const digest = hashJson([account, sourceLocale, targets.map(hashJson)]);
  if (digest === before.digest && !verify) return undefined;
  const omittedTerms = [...new Set(targets.flatMap(({ omitted }) => omitted))].slice(0, MAX_OMITTED_TERMS);

  const hasNeverSent = before.glossaries.length === 0 && !before.languages.some(({ place }) => place);
  if (hasNeverSent && !verify && targets.every(({ entries }) => entries.length === 0)) {
    const { languages } = planGlossaries({ sourceLocale, targets }, new Set());
    await save({ account, digest, languages, omittedTerms, syncedAt: new Date() });
    return undefined;
  }

  if (!(await mayUseConnection(services, project.organizationId, connection))) return failureOf('no_credits');

  const [{ withDeepl }, { applyPlan }] = await Promise.all([
    import('../providers/deepl.ts'),
    import('./applyPlan.ts'),
  ]);
  // From here on, DeepL may hold something that no digest describes.
  await save({ digest: null });
  const { failure } = await withDeepl(connection, async (client) => {
    const pairs = await client.getGlossaryLanguagePairs();
    const supported = new Set(pairs.map((it) => pairOf({ source: it.sourceLang, target: it.targetLang })));
    const plan = planGlossaries({ sourceLocale, targets }, supported);
    await applyPlan(
      {
        client,
        projectId,
        title: `${project.organization}/${project.slug}`,
        known: before.glossaries,
        save: (glossaries) => save({ account, glossaries, languages: plan.languages, omittedTerms }),
      },
      plan,
    );
    await save({ digest, syncedAt: new Date() });
  });
  return failure;
}

/** Unless a change has queued another run meanwhile. */
async function finish(
  services: CoreServices,
  projectId: string,
  state: Sync['state'],
  failure: ServiceFailure | undefined,
): Promise<void> {
  const alerts = await services.db.transaction(async (transaction) => {
    const [ended] = await transaction
      .update(deeplSyncs)
      .set({ state, failure: failure ?? null, queuedAt: new Date() })
      .where(and(eq(deeplSyncs.projectId, projectId), eq(deeplSyncs.state, 'syncing')))
      .returning({ projectId: deeplSyncs.projectId });
    if (!ended || state === 'queued') return [];
    const error = failure ? messages.connections.failure[failure.reason] : null;
    return watchJob(services, transaction, { projectId, job: 'deepl_sync', error });
  });
  for (const job of alerts) job.dispatch();
}

/** Sends the terms as they are when its turn comes, so jobs may run in any order. Throws to ask for a retry. */
export async function syncGlossary(services: CoreServices, payload: unknown, attempt: number): Promise<void> {
  const { projectId, verify } = payloadSchema.parse(payload);
  // The transaction only holds the lock. Progress is written outside it, and so outlives a crash.
  await withLongTransaction(services.db, async (lock) => {
    await lockUntilCommit(lock, 'glossarySync', projectId);
    const [before] = await services.db
      .update(deeplSyncs)
      .set({ state: 'syncing' })
      .where(eq(deeplSyncs.projectId, projectId))
      .returning();
    if (!before) return;

    const failure = await sendTerms(services, before, verify);
    if (!failure) return finish(services, projectId, 'synced', undefined);
    // A 404 can mean that someone deleted the glossary during this run, which the next one repairs.
    const mayPass = isPassing(failure) || (failure.reason === 'wrong_service' && attempt === 1);
    if (!mayPass || attempt >= JOB_ATTEMPTS) return finish(services, projectId, 'failed', failure);
    await finish(services, projectId, 'queued', failure);
    throw new Error(`DeepL did not take the glossary: ${failure.reason}`);
  });
}

/** For a job that ran out of attempts without an answer from DeepL. */
export function abandonGlossarySync(services: CoreServices, payload: unknown): Promise<void> {
  return finish(services, payloadSchema.parse(payload).projectId, 'failed', failureOf('unavailable'));
}
