import { randomUUID } from 'node:crypto';
import { and, eq, lt } from 'drizzle-orm';
import { keys, projects, termRechecks } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { recordGlossarySync } from '../deepl/recordGlossarySync.ts';
import { recordJob } from '../jobs/recordJob.ts';
import type { Store } from '../store/withStore.ts';
import { findKeysWithTerms } from './findKeysWithTerms.ts';
import { judgeKeysAgain, TEXTS_AT_ONCE } from './recheckTerms.ts';

/** Up to this many keys are searched while the caller waits. */
const FEW_KEYS = 3000;
/** A job that has taken longer than all of its retries do is not counted on. */
const PATIENCE_MILLISECONDS = 10 * 60 * 1000;

/** Call it in the transaction that changed these approved terms, with the old and the new spelling of each. */
export async function enforceChange(store: Store, changed: readonly string[]): Promise<void> {
  if (changed.length === 0) return;
  const { services, db, project, languages } = store;
  project.glossaryStamp = randomUUID();
  await db.update(projects).set({ glossaryStamp: project.glossaryStamp }).where(eq(projects.id, project.id));
  const sync = await recordGlossarySync(services, db, project);
  if (sync) store.afterCommit.push(sync.dispatch);

  const terms = [...new Set(changed)];
  const [beyond] = await db
    .select({ id: keys.id })
    .from(keys)
    .where(eq(keys.projectId, project.id))
    .offset(FEW_KEYS)
    .limit(1);
  const ids = beyond ? undefined : await findKeysWithTerms(store, terms);
  if (ids && ids.length * languages.length <= TEXTS_AT_ONCE) await judgeKeysAgain(store, ids);
  else await recheckLater(store, terms);
}

/** However many changes follow each other, one job works through them. */
async function recheckLater(
  { services, db, project, afterCommit }: Store,
  terms: readonly string[],
): Promise<void> {
  const isOwn = eq(termRechecks.projectId, project.id);
  const isOverdue = and(isOwn, lt(termRechecks.createdAt, new Date(Date.now() - PATIENCE_MILLISECONDS)));
  const hasJob =
    (await db.$count(termRechecks, isOwn)) > 0 && (await db.$count(termRechecks, isOverdue)) === 0;
  await writeRows(
    db,
    termRechecks,
    terms.map((term) => ({ projectId: project.id, term })),
  );
  if (hasJob) return;
  await db.update(termRechecks).set({ createdAt: new Date() }).where(isOverdue);
  const job = await recordJob(services, db, {
    queue: 'recheck',
    payload: { projectId: project.id, only: 'terms' },
  });
  afterCommit.push(job.dispatch);
}
