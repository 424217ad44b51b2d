import type { Item } from '@localens/engine/translate';
import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { sourceDigest } from '#db/schema/index.ts';
import { IS_SOUND, type MemoryScope, projectsInScope } from './memoryScope.ts';

const CANDIDATES = 5;

export interface ExactSearch extends MemoryScope {
  /** Whether the project's key of the item's own name counts. It then comes first. */
  includesOwnKey: boolean;
}

/**
 * For each item, what its very source text was translated as, best first: approved before drafts, and people's
 * before machines'. Whether a text suits the item's syntax and limits is for the caller to check.
 */
export async function findExactMatches(
  db: Database,
  search: ExactSearch,
  items: readonly Item[],
): Promise<string[][]> {
  const matches = items.map((): string[] => []);
  const wanted = items.flatMap(({ kind, name, source, isJson = false, plural }, index) =>
    kind === 'message'
      ? [{ index, name, source, is_json: isJson, form: plural && `${plural.type} ${plural.category}` }]
      : [],
  );
  if (wanted.length === 0) return matches;

  const isOwnKey = sql`(scope.id = ${search.project.id}
    and wanted.name in (keys.name, keys.namespace || ':' || keys.name))`;
  const rows = await db.execute<{ index: number; text: string }>(sql`
    with scope as materialized (${projectsInScope(search)})
    select wanted.index, best.text
    from jsonb_to_recordset(${JSON.stringify(wanted)}::text::jsonb)
      as wanted(index int, name text, source text, is_json boolean, form text)
    cross join lateral (
      select text, min(rank) as rank from (
        select translations.text, row_number() over (
          order by ${isOwnKey} desc, translations.state desc, translations.origin = 'machine',
            scope.id = ${search.project.id} desc, translations.origin = 'person' desc,
            translations.updated_at desc, keys.id) as rank
        from scope
        join lateral (
          select * from keys
          where ${sourceDigest(sql`keys.project_id`, sql`keys.source`)} = ${sourceDigest(sql`scope.id`, sql`wanted.source`)}
          offset 0
        ) keys on keys.project_id = scope.id and keys.source = wanted.source
        join translations on translations.key_id = keys.id and translations.language_id = scope.language_id
        where keys.deleted_at is null and keys.is_json = wanted.is_json and ${IS_SOUND}
          and (keys.plural ->> 'type') || ' ' || (keys.plural ->> 'category') is not distinct from wanted.form
          -- One engine's unread guess must not answer for another.
          and (translations.origin <> 'machine' or translations.state > 'draft')
          -- Files are often padded with copies of the source.
          and (translations.text <> keys.source or translations.state > 'draft' or translations.origin = 'person')
          ${search.includesOwnKey ? undefined : sql`and not ${isOwnKey}`}
      ) ranked
      group by text order by rank limit ${CANDIDATES}
    ) best
    order by best.rank`);
  for (const { index, text } of rows) matches[index]?.push(text);
  return matches;
}
