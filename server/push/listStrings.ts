import { MAX_TEXTS_PER_PUSH, type StoredText } from '@localens/engine/strings';
import type { storedKeySchema } from '@localens/engine/strings/protocol';
import { and, eq, gt } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { keys, translations } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { lineField, type Page, projectRef, serialCursorField, toPage } from '../fields.ts';
import { loadLanguages, matchLanguage } from '../store/findLanguage.ts';
import { loadStoredTexts } from '../store/loadStoredTexts.ts';

export const listStringsInput = projectRef.extend({
  locales: lineField(10_000).optional().describe('Language codes, separated by commas. By default, all.'),
  cursor: serialCursorField,
  limit: z.coerce.number<number>().int().min(1).max(2000).default(500),
});

/** Every key with its texts, for a client that keeps files in step. With many languages, a page holds fewer keys. */
export async function listStrings(
  context: Context,
  input: z.infer<typeof listStringsInput>,
): Promise<Page<z.input<typeof storedKeySchema>>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  // One snapshot, so that a text and its history agree.
  return context.db.transaction(
    async (db) => {
      const all = await loadLanguages(db, project.id);
      const wanted =
        input.locales?.split(',').flatMap((code) => matchLanguage(all, code.trim()) ?? []) ?? all;
      const codes = new Map(wanted.map(({ id, code }) => [id, code]));
      const limit = Math.min(input.limit, Math.ceil(MAX_TEXTS_PER_PUSH / Math.max(codes.size, 1)));

      const lenders = alias(keys, 'lenders');
      const found = await db
        .select({ key: keys, sourcePath: lenders.path })
        .from(keys)
        .leftJoin(lenders, eq(lenders.id, keys.sourceKeyId))
        .where(and(eq(keys.projectId, project.id), gt(keys.id, Number(input.cursor ?? 0))))
        .orderBy(keys.id)
        .limit(limit + 1);
      const page = toPage(found, limit, ({ key }) => key.id);
      const [keyIds, languageIds] = [page.items.map(({ key }) => key.id), [...codes.keys()]];
      const rows = await db
        .select()
        .from(translations)
        .where(and(isAmong(translations.keyId, keyIds), isAmong(translations.languageId, languageIds)));
      const rowsByKey = Map.groupBy(rows, ({ keyId }) => keyId);
      const storedTextOf = await loadStoredTexts(db, keyIds, languageIds);

      const items = page.items.map(({ key, sourcePath }) => {
        const texts: Record<string, StoredText> = {};
        for (const row of rowsByKey.get(key.id) ?? []) {
          const text = storedTextOf(row);
          if (text) texts[codes.get(row.languageId) ?? ''] = text;
        }
        const { id, namespace, path, plural, isJson, isInFiles } = key;
        return {
          id,
          namespace,
          path: [...path],
          plural: plural ?? undefined,
          sourcePath: sourcePath ? [...sourcePath] : undefined,
          isJson,
          isDeleted: key.deletedAt !== null,
          isInFiles,
          texts,
        };
      });
      return { ...page, items };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}
