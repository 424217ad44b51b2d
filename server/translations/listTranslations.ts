import type { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { translations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { type Page, pageSizeField, serialCursorField, toPage } from '../fields.ts';
import { loadLanguages, requireLanguage } from '../store/findLanguage.ts';
import { findMatchingIds } from './findMatchingIds.ts';
import { selectRows, type TranslationRow } from './selectRows.ts';
import { translationFilter } from './translationFilter.ts';
import { languageScope } from './translationRef.ts';

export const listTranslationsInput = languageScope.extend({
  ...translationFilter.shape,
  cursor: serialCursorField,
  limit: pageSizeField(50),
});

export async function listTranslations(
  context: Context,
  input: z.infer<typeof listTranslationsInput>,
): Promise<Page<TranslationRow>> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const language = requireLanguage(await loadLanguages(db, project.id), input.language);
  const ids = await findMatchingIds(db, language, input, {
    after: Number(input.cursor ?? 0),
    limit: input.limit + 1,
  });
  const { items, nextCursor } = toPage(ids, input.limit, (id) => id);
  return { items: await selectRows(db, language, isAmong(translations.keyId, items)), nextCursor };
}
