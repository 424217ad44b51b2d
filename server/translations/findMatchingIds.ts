import { and, type Column, eq, ilike, or, type SQL, sql } from 'drizzle-orm';
import { charactersOf, hasRareCharacter } from '#db/characters.ts';
import type { Database } from '#db/client.ts';
import { containing } from '#db/conditions.ts';
import { keys, translations } from '#db/schema/index.ts';
import type { Language } from '../store/rows.ts';
import { conditionOf, namespaced, type TranslationFilter } from './translationFilter.ts';

/** A search first reads so many keys in order, to learn how frequent its word is. */
const SAMPLE = 400;
/** Reading on is cheaper than the index while a page fills within so many keys. */
const LONGEST_READ = 8000;

/** The next keys that match in a language, in order, in a time that hardly grows with the project. */
export async function findMatchingIds(
  db: Database,
  language: Language,
  filter: TranslationFilter,
  { after, limit }: { after: number; limit: number },
): Promise<number[]> {
  const filtered = sql`
    from ${keys} join ${translations} on ${translations.keyId} = ${keys.id}
    where ${keys.projectId} = ${language.projectId} and ${translations.languageId} = ${language.id}
      and ${keys.id} > ${after} and ${translations.keyId} > ${after} and ${conditionOf(filter)}`;
  const firstOf = async (query: SQL, reader = db): Promise<number[]> =>
    (await reader.execute<{ id: string }>(sql`${query} order by id limit ${limit}`)).map(({ id }) =>
      Number(id),
    );
  const { search } = filter;
  if (!search) return firstOf(sql`select ${keys.id} ${filtered}`);

  const isMatch = or(isInKey(search, false), has(translations.text, search, false));
  const next = (count: number): SQL =>
    sql`select ${keys.id}, ${isMatch} as is_match ${filtered} order by id limit ${count} offset 0`;
  const readOn = (count: number): Promise<number[]> =>
    firstOf(sql`select id from (${next(count)}) next where is_match`);

  const sample = await db.execute<{ id: string; is_match: boolean | null }>(next(SAMPLE));
  const hits = sample.filter((row) => row.is_match).map(({ id }) => Number(id));
  if (hits.length >= limit || sample.length < SAMPLE) return hits.slice(0, limit);

  const needed = Math.ceil((2 * limit * SAMPLE) / hits.length);
  const read = needed <= LONGEST_READ ? await readOn(needed) : [];
  if (read.length === limit) return read;
  const lookedUp = sql`
    with found as materialized (${lookUp(language, search)})
    select id from (select distinct id from found where id > ${after} order by id) candidate
    where exists (select ${filtered} and ${keys.id} = candidate.id offset 0)`;
  return db.transaction(async (transaction) => {
    // The planner expects hundreds of matches for any character, and starting workers takes longer than the search.
    await transaction.execute(sql`set local max_parallel_workers_per_gather = 0`);
    return firstOf(lookedUp, transaction);
  });
}

/** Two such letters are too few to look up anywhere in a text, and are mostly meant as the start of a word. */
const WORD_START = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\d]{2}$/u;

const HAS_TRIGRAM = /[\p{L}\p{N}]{3}/u;

function contains(column: Column, search: string, byIndex: boolean): SQL {
  if (!byIndex || HAS_TRIGRAM.test(search) || !hasRareCharacter(search))
    return ilike(column, containing(search));
  // With `ilike`, the planner would look "%s" up by its one trigram, and read every text with a word in "s".
  const isInside = sql`strpos(lower(${column}), lower(${search})) > 0`;
  return sql`(${isInside} and ${charactersOf(column)} @> ${charactersOf(search)})`;
}

function has(column: Column, search: string, byIndex: boolean): SQL {
  if (!WORD_START.test(search)) return contains(column, search, byIndex);
  const startsWord = sql`${column} ~* ${`(^|[^[:alnum:]])${search}`}`;
  // Two of its three trigrams are enough for this operator, and a word that starts so has them.
  return byIndex ? sql`(${column} %> ${search} and ${startsWord})` : startsWord;
}

function isInKey(search: string, byIndex: boolean): SQL | undefined {
  return or(
    has(keys.name, search, byIndex),
    has(keys.source, search, byIndex),
    ...namespaced(search).map(({ namespace, name }) =>
      and(eq(keys.namespace, namespace), contains(keys.name, name, byIndex)),
    ),
  );
}

/** A query for the ids of all matches. */
function lookUp({ id, projectId }: Language, search: string): SQL {
  return sql`
    select ${keys.id} from ${keys} where ${keys.projectId} = ${projectId} and ${isInKey(search, true)}
    union all
    select ${translations.keyId} from ${translations}
    where ${translations.languageId} = ${id} and ${has(translations.text, search, true)}`;
}
