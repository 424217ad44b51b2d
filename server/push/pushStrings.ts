import { isDeepStrictEqual } from 'node:util';
import { MAX_PUSH_BYTES, MAX_TEXTS_PER_PUSH, normalizeLocale } from '@localens/engine/strings';
import { type PushResult, pushSchema } from '@localens/engine/strings/protocol';
import type { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { recordLanguageNews } from '../audit/recordLanguageNews.ts';
import { AppError } from '../errors.ts';
import { parseInput, type ProjectRef } from '../fields.ts';
import { changeJudging } from '../quality/recheckProject.ts';
import type { ReadBody } from '../rest/readJsonBody.ts';
import { addLanguages } from '../store/addLanguages.ts';
import { completePlurals } from '../store/createKeys.ts';
import { matchLanguage } from '../store/findLanguage.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { authorOf, previewStore, type Store, withStore } from '../store/withStore.ts';
import { describeWrites } from './describeWrites.ts';
import { matchKeys } from './matchKeys.ts';
import { mergeTexts } from './mergeTexts.ts';

type Push = z.output<typeof pushSchema>;

/** Stores what is newer in a project's files, whole or not at all. */
export async function pushStrings(
  context: Context,
  input: ProjectRef & { readBody: ReadBody },
): Promise<PushResult> {
  const { project } = await authorizeProject(context, input, 'key.manage');
  const push = parseInput(pushSchema, (await input.readBody(MAX_PUSH_BYTES)).json);
  if (push.keys.reduce((sum, { texts }) => sum + Object.keys(texts).length, 0) > MAX_TEXTS_PER_PUSH)
    throw new AppError('payload_too_large', `Send up to ${MAX_TEXTS_PER_PUSH} texts in one request.`);

  const scope = { projectId: project.id, author: authorOf(context, 'push') };
  if (push.dryRun) return previewStore(context, scope, (store) => storePush(store, push));
  return withStore(context, scope, async (store) => {
    const result = await storePush(store, push);
    await recordLanguageNews(store, context.actor);
    return result;
  });
}

async function storePush(store: Store, push: Push): Promise<PushResult> {
  const source = store.languages.find(({ isSource }) => isSource);
  if (source && normalizeLocale(source.code) !== normalizeLocale(push.sourceLocale)) {
    throw new AppError(
      'other_source_language',
      `The project's source language is ${source.code}, and that of the files is ${push.sourceLocale}. Set "sourceLanguage" in localens.config.json, or push to another project.`,
    );
  }
  if (push.dialect && !isDeepStrictEqual(push.dialect, store.project.dialect))
    await changeJudging(store, { dialect: push.dialect });

  const codes = [
    ...new Set([push.sourceLocale, ...push.locales, ...push.keys.flatMap(({ texts }) => Object.keys(texts))]),
  ];
  const added = await addLanguages(store, codes);
  const languages = new Map(codes.map((code) => [code, matchLanguage(store.languages, code)]));
  const { workset, pairs, ...keyResults } = await matchKeys(store, push);
  const textResults = await mergeTexts(workset, pairs, { languages, force: push.force });
  await completePlurals(workset);
  await saveWorkset(workset);

  return {
    languagesAdded: added.map(({ code }) => code),
    removedLanguages: codes.filter((code) => languages.get(code)?.removedAt),
    ...keyResults,
    ...textResults,
    ...describeWrites(workset),
  };
}
