import { MAX_LANGUAGES } from '@localens/engine/strings';
import { and, eq, isNotNull, sql } from 'drizzle-orm';
import { keys, languages, translations } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import { addNeededRows, completePlurals } from './createKeys.ts';
import { matchLanguage } from './findLanguage.ts';
import type { Language } from './rows.ts';
import { saveWorkset } from './saveWorkset.ts';
import { addToTallies } from './updateTallies.ts';
import type { Store } from './withStore.ts';
import { Workset } from './Workset.ts';

/**
 * Adds those that the project has never had, and returns them. Its first language becomes the source.
 * Call it before opening a workset.
 */
export async function addLanguages(store: Store, codes: readonly string[]): Promise<Language[]> {
  const added: Language[] = [];
  for (const code of codes) {
    if (matchLanguage(store.languages, code)) continue;
    if (store.languages.length >= MAX_LANGUAGES)
      throw new AppError('invalid_input', `A project holds up to ${MAX_LANGUAGES} languages.`);
    const fields = { projectId: store.project.id, code, isSource: store.languages.length === 0 };
    const inserted = store.preview
      ? [{ ...fields, id: -1 - store.languages.length, removedAt: null, createdAt: new Date() }]
      : await store.db.insert(languages).values(fields).returning();
    store.languages.push(...inserted);
    added.push(...inserted);
  }
  for (const language of added) {
    if (!store.preview) await addOrdinaryRows(store, language);
    store.news.noteLanguage('language.added', language);
  }
  if (added.length > 0) await addPluralRows(store);
  return added;
}

async function addOrdinaryRows({ db, project }: Store, language: Language): Promise<void> {
  const isOrdinary = sql`${keys.projectId} = ${project.id} and ${keys.plural} is null`;
  await db.execute(sql`
    insert into ${translations} (key_id, language_id, state, version, is_edited, approver_ids, is_in_files)
    select ${keys.id}, ${language.id}, 'untranslated', 0, false, '{}', false from ${keys} where ${isOrdinary}`);
  const total = await db.$count(keys, sql`${isOrdinary} and ${keys.deletedAt} is null`);
  await addToTallies(db, new Map([[language.id, { total }]]));
}

async function addPluralRows(store: Store): Promise<void> {
  const forms = await store.db
    .select()
    .from(keys)
    .where(and(eq(keys.projectId, store.project.id), isNotNull(keys.plural)))
    .orderBy(keys.id);
  const workset = await Workset.open(store, forms);
  for (const key of workset.keys.values()) addNeededRows(workset, key);
  await completePlurals(workset);
  await saveWorkset(workset);
}
