import { and, eq, lte } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { keys, languages, projects, termRechecks } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { NOBODY, type Store, withStore } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';
import { findKeysWithTerms } from './findKeysWithTerms.ts';

/** Few enough that the next approval, which waits for the same lock, is hardly held up. */
export const TEXTS_AT_ONCE = 1000;

export async function judgeKeysAgain(store: Store, ids: readonly number[]): Promise<void> {
  const found = await store.db.select().from(keys).where(isAmong(keys.id, ids));
  const workset = await Workset.open(store, found);
  for (const key of found) workset.judgeAgain(key);
  await saveWorkset(workset);
}

/** Judges the keys that hold a changed term again. All terms that changed during one round share the next. */
export async function recheckTerms(services: CoreServices, projectId: string): Promise<void> {
  const { db } = services;
  const isOwn = eq(termRechecks.projectId, projectId);
  const locked = <Result>(work: (store: Store) => Promise<Result>): Promise<Result> =>
    withStore(services, { projectId, author: NOBODY }, work);

  for (;;) {
    const changed = await db.select().from(termRechecks).where(isOwn).orderBy(termRechecks.id);
    const last = changed.at(-1);
    const [project] = await db.select().from(projects).where(eq(projects.id, projectId));
    if (!last || !project) return;

    // Without the lock: a key that is written meanwhile is judged by the new glossary anyway.
    const all = await db.select().from(languages).where(eq(languages.projectId, projectId));
    const ids = await findKeysWithTerms({ db, project, languages: all }, [
      ...new Set(changed.map(({ term }) => term)),
    ]);
    const step = Math.ceil(TEXTS_AT_ONCE / all.length);
    for (let start = 0; start < ids.length; start += step)
      await locked((store) => judgeKeysAgain(store, ids.slice(start, start + step)));
    // With it: a change either sees these rows, and the next round sees the change, or it records a job.
    await locked((store) => store.db.delete(termRechecks).where(and(isOwn, lte(termRechecks.id, last.id))));
  }
}
