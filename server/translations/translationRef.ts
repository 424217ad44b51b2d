import type { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject, requirePermission } from '../access/authorize.ts';
import type { Permission } from '../access/roles.ts';
import { AppError } from '../errors.ts';
import { lineField, projectRef, serialField } from '../fields.ts';
import { findKey } from '../store/findKeys.ts';
import { loadLanguages, requireLanguage } from '../store/findLanguage.ts';
import type { Key, Language, Origin } from '../store/rows.ts';
import { authorOf, type Store, withStore } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';

export const languageScope = projectRef.extend({ language: lineField(100) });
export const translationRef = languageScope.extend({ keyId: serialField });
export type TranslationRef = z.infer<typeof translationRef>;

export interface Located extends Pick<Store, 'services' | 'db' | 'project' | 'languages'> {
  key: Key;
  language: Language;
}

export async function locateTranslation(
  context: Context,
  ref: TranslationRef,
  permission: Permission = 'project.read',
): Promise<Located> {
  const { db } = context;
  const { project } = await authorizeProject(context, ref, permission);
  const [key, languages] = await Promise.all([
    findKey({ db, project }, ref.keyId),
    loadLanguages(db, project.id),
  ]);
  return {
    services: context,
    db,
    project,
    languages,
    key,
    language: requireLanguage(languages, ref.language),
  };
}

export interface Opened {
  workset: Workset;
  key: Key;
  language: Language;
}

/** Opens one translation to change it. Changing a source text is for those who manage keys. */
export async function withTranslation<Result>(
  context: Context,
  ref: TranslationRef & { origin?: Origin | undefined },
  permission: Permission,
  work: (opened: Opened) => Promise<Result>,
): Promise<Result> {
  const { project, role } = await authorizeProject(context, ref, permission);
  return withStore(
    context,
    { projectId: project.id, author: authorOf(context, ref.origin) },
    async (store) => {
      const key = await findKey(store, ref.keyId);
      const language = requireLanguage(store.languages, ref.language);
      if (language.isSource && permission === 'translation.write') requirePermission(role, 'key.manage');
      if (key.deletedAt) throw new AppError('key_deleted', 'The key is deleted. Restore it first.');
      return work({
        workset: await Workset.open(store, [key], language.isSource ? undefined : language),
        key,
        language,
      });
    },
  );
}
