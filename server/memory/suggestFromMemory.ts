import { normalizeLocale, type TranslationState } from '@localens/engine/strings';
import { sql } from 'drizzle-orm';
import { sourceDigest } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { confinedProjectId } from '../access/authorize.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import { locateTranslation, type TranslationRef } from '../translations/translationRef.ts';

const MIN_SIMILARITY = 0.5;
const CANDIDATES = 100;
const SHOWN = 5;
/** A longer text has so many trigrams that comparing them is slow, and it is matched exactly only. */
const MAX_FUZZY_LENGTH = 1000;

export type Suggestion = {
  source: string;
  text: string;
  /** In percent. 100 is the very same source text. */
  similarity: number;
  state: TranslationState;
  project: string;
  namespace: string;
  name: string;
};

/**
 * Translations of the same or a similar source text, from all projects of the organization, best first.
 * Those that are outdated, have an error or are another form of a plural are left out.
 */
export async function suggestFromMemory(context: Context, input: TranslationRef): Promise<Suggestion[]> {
  const { db, project, key, language, languages } = await locateTranslation(context, input);
  if (language.isSource) return [];
  const { source } = key;
  const onlyProject = confinedProjectId(context);
  const sourceLanguage = normalizeLocale(requireSourceLanguage(languages).code).replace(/-.*/, '');
  const isSame = sql`${sourceDigest(sql`keys.project_id`, sql`keys.source`)} = ${sourceDigest(sql`projects.id`, source)}`;

  const found = await db.transaction(async (transaction) => {
    await transaction.execute(
      sql`select set_config('pg_trgm.similarity_threshold', ${String(MIN_SIMILARITY)}, true)`,
    );
    return transaction.execute<Suggestion>(sql`
      select keys.source, translations.text, translations.state, projects.name as project, keys.namespace, keys.name,
        case when keys.source = ${source} then 100
          else least(99, floor(100 * similarity(keys.source, ${source})))::int end as similarity
      from projects
      join languages origin on origin.project_id = projects.id and origin.is_source
      join languages target on target.project_id = projects.id and target.removed_at is null
      join lateral (
        select * from keys
        where keys.project_id = projects.id
          and (${isSame} ${source.length <= MAX_FUZZY_LENGTH ? sql`or keys.source % ${source}` : undefined})
        offset 0
      ) keys on keys.id <> ${key.id} and keys.deleted_at is null and keys.is_json = ${key.isJson}
      join translations on translations.key_id = keys.id and translations.language_id = target.id
      where projects.organization_id = ${project.organizationId}
        ${onlyProject ? sql`and projects.id = ${onlyProject}` : undefined}
        and lower(regexp_replace(origin.code, '[-_].*', '')) = ${sourceLanguage}
        and lower(replace(target.code, '_', '-')) = ${normalizeLocale(language.code)}
        and coalesce(keys.plural ->> 'category' = ${key.plural?.category ?? null}, true)
        and translations.text <> '' and translations.outdated_from is null
        and not coalesce(translations.findings @> '[{"severity": "error"}]', false)
      order by similarity desc, translations.state desc, translations.updated_at desc, keys.id
      limit ${CANDIDATES}`);
  });
  return found
    .filter((it, index) => found.findIndex(({ text }) => text === it.text) === index)
    .slice(0, SHOWN);
}
