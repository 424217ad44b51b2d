import { type ExportRecord, type ExportSet, MAX_EXPORT_TEXTS } from '@localens/engine/exchange';
import { and, count, countDistinct, eq, exists, inArray, isNotNull, isNull, or, type SQL } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { keys, translations } from '#db/schema/index.ts';
import type { ProjectAccess } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { loadLanguages, requireLanguage, requireSourceLanguage } from '../store/findLanguage.ts';
import type { ExportInput } from './exportFiles.ts';

/** The keys that have a matching text in one of the languages, or the first of them, from one snapshot. */
export function loadExport(
  database: Database,
  project: ProjectAccess['project'],
  filter: ExportInput,
  limit?: number,
): Promise<{ set: ExportSet; keys: number; texts: number }> {
  return database.transaction(
    async (db) => {
      const all = await loadLanguages(db, project.id);
      const source = requireSourceLanguage(all);
      const chosen = filter.languages?.map((code) => requireLanguage(all, code)) ?? all;
      const codes = new Map(chosen.map(({ id, code }) => [id, code]));
      // States choose translations. The source texts of their keys come along.
      const judged = [...codes.keys()].filter((id) => !filter.states || codes.size === 1 || id !== source.id);

      const isWanted = and(
        eq(keys.projectId, project.id),
        isNull(keys.deletedAt),
        filter.namespaces && inArray(keys.namespace, filter.namespaces),
      );
      const matches = and(isAmong(translations.languageId, judged), filter.states && hasState(filter.states));
      const [totals = { keys: 0, texts: 0 }] = await db
        .select({ keys: countDistinct(keys.id), texts: count() })
        .from(keys)
        .innerJoin(translations, eq(translations.keyId, keys.id))
        .where(and(isWanted, matches));
      if (limit === undefined && totals.texts > MAX_EXPORT_TEXTS) {
        throw new AppError(
          'payload_too_large',
          `One export holds up to ${MAX_EXPORT_TEXTS.toLocaleString('en')} texts. Choose fewer languages or namespaces.`,
        );
      }

      const { id, namespace, path, isJson, context } = keys;
      const { keyId, languageId, text, state, outdatedFrom } = translations;
      const found = await db
        .select({ id, namespace, path, isJson, context, source: keys.source })
        .from(keys)
        .where(
          and(
            isWanted,
            exists(
              db
                .select({ keyId })
                .from(translations)
                .where(and(eq(keyId, id), matches)),
            ),
          ),
        )
        .orderBy(id)
        .limit(limit ?? MAX_EXPORT_TEXTS);
      const rows = await db
        .select({ keyId, languageId, text, state, outdatedFrom })
        .from(translations)
        .where(
          and(
            isAmong(
              keyId,
              found.map((key) => key.id),
            ),
            or(matches, codes.has(source.id) ? eq(languageId, source.id) : undefined),
          ),
        );

      const rowsByKey = Map.groupBy(rows, (row) => row.keyId);
      const records = found.map((key): ExportRecord => ({
        ...key,
        texts: new Map(rowsByKey.get(key.id)?.map((row) => [codes.get(row.languageId) ?? '', row])),
      }));
      const listsUntranslated = filter.states?.includes('untranslated') ?? false;
      const locales = [...codes.values()];
      return {
        ...totals,
        set: { name: project.slug, sourceLocale: source.code, locales, records, listsUntranslated },
      };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

function hasState(states: NonNullable<ExportInput['states']>): SQL | undefined {
  const plain = states.filter((state) => state !== 'outdated');
  return or(
    and(isNull(translations.outdatedFrom), inArray(translations.state, plain)),
    states.includes('outdated') ? isNotNull(translations.outdatedFrom) : undefined,
  );
}
