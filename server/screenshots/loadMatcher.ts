import { ScreenMatcher } from '@localens/engine/screens/match';
import { DEFAULT_DIALECT, normalizeLocale } from '@localens/engine/strings';
import { and, eq, gt, isNull, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { keys, projects, translations } from '#db/schema/index.ts';
import type { Language } from '../store/rows.ts';

/** Other requests are answered between two batches. */
const BATCH = 5000;

const baseOf = (code: string): string => normalizeLocale(code).replace(/-.*/, '');

/** The language that a page which declares this code is in, unless that is the source or none of the project's. */
export function translatedLanguage(among: readonly Language[], code = ''): Language | undefined {
  const related = among.filter((language) => baseOf(language.code) === baseOf(code));
  const spelled = (wanted: string): Language | undefined =>
    related.find((language) => normalizeLocale(language.code) === normalizeLocale(wanted));
  const language = spelled(code) ?? spelled(baseOf(code)) ?? related[0];
  return language?.isSource ? undefined : language;
}

function messagesIn(text: string | null, isJson: boolean): string[] {
  if (text === null) return [];
  if (!isJson) return [text];
  try {
    return [JSON.parse(text) as unknown].flat().filter((item) => typeof item === 'string');
  } catch {
    // A draft may be unfinished.
    return [];
  }
}

/** It knows the source texts too, which a page shows until a translation has shipped. */
export async function loadMatcher(
  db: Database,
  projectId: string,
  language: Language | undefined,
): Promise<ScreenMatcher> {
  const [project] = await db
    .select({ dialect: projects.dialect })
    .from(projects)
    .where(eq(projects.id, projectId));
  const matcher = await ScreenMatcher.create(project?.dialect ?? DEFAULT_DIALECT);
  const { id, namespace, path, source, sourceKeyId, isJson } = keys;
  let after: number | undefined = 0;
  while (after !== undefined) {
    const batch = await db
      .select({
        id,
        namespace,
        path,
        source,
        sourceKeyId,
        isJson,
        translation: translations.text,
        files: sql<string[]>`jsonb_path_query_array(${keys.context}, '$.usages[*].file')`,
        isOrphan: sql<boolean>`${keys.context} @> '{"isOrphan": true}'`,
      })
      .from(keys)
      .leftJoin(
        translations,
        language ? and(eq(translations.keyId, id), eq(translations.languageId, language.id)) : sql`false`,
      )
      .where(and(eq(keys.projectId, projectId), gt(id, after), isNull(keys.deletedAt)))
      .orderBy(id)
      .limit(BATCH);
    for (const key of batch) {
      const texts = [key.translation, key.sourceKeyId === null ? key.source : null];
      matcher.add({ ...key, texts: texts.flatMap((text) => messagesIn(text, key.isJson)) });
    }
    after = (batch[BATCH - 1] as { id: number } | undefined)?.id;
  }
  return matcher;
}
