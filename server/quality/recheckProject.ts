import { and, eq, gt } from 'drizzle-orm';
import { z } from 'zod';
import { keys, projects } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import { recheckTerms } from '../glossary/recheckTerms.ts';
import { recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { NOBODY, type Store, withStore } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';

const TEXTS_AT_ONCE = 5000;
const payloadSchema = z.object({ projectId: z.uuid(), only: z.literal('terms').optional() });

/** Changes what texts are judged by. Those that are stored are judged again in the background. */
export async function changeJudging(
  store: Store,
  fields: Partial<Pick<Store['project'], 'dialect' | 'qaSettings'>>,
): Promise<void> {
  const { db, project, services } = store;
  const [anyKey] = await db.select({ id: keys.id }).from(keys).where(eq(keys.projectId, project.id)).limit(1);
  const changed = { ...fields, recheckedUpTo: anyKey ? 0 : null };
  Object.assign(project, changed);
  if (store.preview) return;
  await db.update(projects).set(changed).where(eq(projects.id, project.id));
  if (!anyKey) return;
  const job = await recordJob(services, db, { queue: 'recheck', payload: { projectId: project.id } });
  store.afterCommit.push(job.dispatch);
}

/** Each step is a transaction of its own, so that people keep working, and a crash resumes where it was. */
export async function recheckProject(services: CoreServices, payload: unknown): Promise<void> {
  const { projectId, only } = payloadSchema.parse(payload);
  try {
    if (only === 'terms') await recheckTerms(services, projectId);
    else while (await withStore(services, { projectId, author: NOBODY }, recheckNextKeys));
  } catch (error) {
    // A project that was deleted leaves nothing to do.
    if (!(error instanceof AppError && error.reason === 'not_found')) throw error;
  }
}

/** Returns whether there may be more. */
async function recheckNextKeys(store: Store): Promise<boolean> {
  const { db, project, languages } = store;
  if (project.recheckedUpTo === null) return false;
  const next = await db
    .select()
    .from(keys)
    .where(and(eq(keys.projectId, project.id), gt(keys.id, project.recheckedUpTo)))
    .orderBy(keys.id)
    .limit(Math.ceil(TEXTS_AT_ONCE / languages.length));
  const workset = await Workset.open(store, next);
  for (const key of next) workset.judgeAgain(key);
  await saveWorkset(workset);
  await db
    .update(projects)
    .set({ recheckedUpTo: next.at(-1)?.id ?? null })
    .where(eq(projects.id, project.id));
  return next.length > 0;
}
