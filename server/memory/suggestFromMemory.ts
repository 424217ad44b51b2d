import type { TranslationState } from '@localens/engine/strings';
import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { sourceDigest } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { confinedProjectId } from '../access/authorize.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import type { Key } from '../store/rows.ts';
import { locateTranslation, type TranslationRef } from '../translations/translationRef.ts';
import { IS_SOUND, type MemoryScope, projectsInScope } from './memoryScope.ts';

const MIN_PERCENT = 50;
const CLOSE_PERCENT = 65;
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
  const scope = {
    project,
    confinedTo: confinedProjectId(context),
    sourceLocale: requireSourceLanguage(languages).code,
    targetLocale: language.code,
  };
  return db.transaction(async (transaction) => {
    // Comparing takes as long as there are candidates, and where there are many, the close ones fill the list.
    const close = await findSimilar(transaction, scope, key, CLOSE_PERCENT);
    const isFull = (close[SHOWN - 1]?.similarity ?? 0) > CLOSE_PERCENT;
    return isFull ? close : findSimilar(transaction, scope, key, MIN_PERCENT);
  });
}

/** The best of those that are at least so similar, each text once. */
async function findSimilar(
  transaction: Database,
  scope: MemoryScope,
  { id, source, isJson, plural }: Key,
  percent: number,
): Promise<Suggestion[]> {
  const isSame = sql`${sourceDigest(sql`keys.project_id`, sql`keys.source`)} = ${sourceDigest(sql`scope.id`, source)}`;
  const bestFirst = sql`similarity desc, state desc, updated_at desc, key_id`;
  await transaction.execute(
    sql`select set_config('pg_trgm.similarity_threshold', ${String(percent / 100)}, true)`,
  );
  return transaction.execute<Suggestion>(sql`
    with scope as materialized (${projectsInScope(scope)})
    select source, text, state, project, namespace, name, similarity from (
      select distinct on (text) keys.source, text, state, projects.name as project, keys.namespace, keys.name,
        translations.updated_at, key_id,
        case when keys.source = ${source} then 100
          else least(99, floor(100 * similarity(keys.source, ${source})))::int end as similarity
      from scope
      join projects on projects.id = scope.id
      join lateral (
        select * from keys
        where keys.project_id = scope.id
          and (${isSame} ${source.length <= MAX_FUZZY_LENGTH ? sql`or keys.source % ${source}` : undefined})
        offset 0
      ) keys on keys.id <> ${id} and keys.deleted_at is null and keys.is_json = ${isJson}
      join lateral (
        select * from translations where key_id = keys.id and language_id = scope.language_id offset 0
      ) translations on ${IS_SOUND}
      where coalesce(keys.plural ->> 'category' = ${plural?.category ?? null}, true)
      order by text, ${bestFirst}
    ) found
    order by ${bestFirst} limit ${SHOWN}`);
}
