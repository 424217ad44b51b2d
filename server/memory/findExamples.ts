import type { Item } from '@localens/engine/translate';
import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { IS_SOUND, type MemoryScope, projectsInScope } from './memoryScope.ts';

const MIN_SIMILARITY = 0.4;
const EXAMPLES = 3;
/** A longer text is slow to compare, and its examples would fill the prompt. */
const MAX_LENGTH = 400;

type Example = { source: string; text: string };

/** For each item, approved translations of similar texts, the closest first. */
export async function findExamples(
  db: Database,
  scope: MemoryScope,
  items: readonly Item[],
): Promise<Example[][]> {
  const examples = items.map((): Example[] => []);
  const wanted = items
    .map(({ source }, index) => ({ index, source }))
    .filter(({ source }) => source.length <= MAX_LENGTH);
  if (wanted.length === 0) return examples;

  const rows = await db.transaction(async (transaction) => {
    await transaction.execute(
      sql`select set_config('pg_trgm.similarity_threshold', ${String(MIN_SIMILARITY)}, true)`,
    );
    return transaction.execute<Example & { index: number }>(sql`
      with scope as materialized (
        select * from (${projectsInScope(scope)}) readable
        where exists (select from translations where language_id = readable.language_id and state = 'approved'))
      select wanted.index, best.source, best.text
      from jsonb_to_recordset(${JSON.stringify(wanted)}::text::jsonb) as wanted(index int, source text)
      cross join lateral (
        select distinct keys.source, translations.text, similarity(keys.source, wanted.source) as similarity
        from scope
        join lateral (
          select * from keys where keys.project_id = scope.id and keys.source % wanted.source offset 0
        ) keys on keys.deleted_at is null and not keys.is_json
        join translations on translations.key_id = keys.id and translations.language_id = scope.language_id
        where translations.state = 'approved' and ${IS_SOUND}
        order by similarity desc, keys.source limit ${EXAMPLES}
      ) best
      order by best.similarity desc, best.source`);
  });
  for (const { index, source, text } of rows) examples[index]?.push({ source, text });
  return examples;
}
