import { localeField } from '@localens/engine/strings/protocol';
import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { languages } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { recordLanguageNews } from '../audit/recordLanguageNews.ts';
import { AppError } from '../errors.ts';
import { projectRef } from '../fields.ts';
import { addLanguages } from '../store/addLanguages.ts';
import { matchLanguage, requireLanguage } from '../store/findLanguage.ts';
import { authorOf, withStore } from '../store/withStore.ts';

export const languageRef = projectRef.extend({ code: localeField });
type LanguageRef = z.infer<typeof languageRef>;

/** A project's first language is its source. One that was removed returns with its translations. */
export async function addLanguage(context: Context, input: LanguageRef): Promise<{ code: string }> {
  const { project } = await authorizeProject(context, input, 'language.manage');
  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const known = matchLanguage(store.languages, input.code);
    if (known && !known.removedAt)
      throw new AppError('language_exists', `The project has ${known.code} already.`);
    if (known) {
      await store.db.update(languages).set({ removedAt: null }).where(eq(languages.id, known.id));
      store.news.noteLanguage('language.added', known);
    } else await addLanguages(store, [input.code]);
    await recordLanguageNews(store, context.actor);
    return { code: known?.code ?? input.code };
  });
}

export async function removeLanguage(context: Context, input: LanguageRef): Promise<void> {
  const { project } = await authorizeProject(context, input, 'language.manage');
  await withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const language = requireLanguage(store.languages, input.code);
    if (language.isSource) throw new AppError('invalid_input', 'The source language cannot be removed.');
    await store.db.update(languages).set({ removedAt: new Date() }).where(eq(languages.id, language.id));
    store.news.noteLanguage('language.removed', language);
    await recordLanguageNews(store, context.actor);
  });
}
