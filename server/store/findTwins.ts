import type { QaInput } from '@localens/engine/qa';
import { sql } from 'drizzle-orm';
import { keys, sourceDigest } from '#db/schema/index.ts';
import type { Key, Translation } from './rows.ts';
import type { Store } from './withStore.ts';

/** Bounds the work for a source text that thousands of keys share. */
const MAX_TWINS = 200;

/** The forms of a plural share a source text, and are meant to differ. */
export function canHaveTwins(key: Key): boolean {
  return !key.plural && !key.isJson && !key.deletedAt;
}

/** The ids of the keys with these source texts, whose translations should agree. */
export async function findTwinIds(
  { db, project }: Pick<Store, 'db' | 'project'>,
  sources: Iterable<string>,
): Promise<number[]> {
  const rows = await db.execute<{ id: string }>(sql`
    select twin.id from json_array_elements_text(${JSON.stringify([...sources])}::text::json) as given (source),
    lateral (
      select ${keys.id} from ${keys}
      where ${sourceDigest(keys.projectId, keys.source)} = ${sourceDigest(project.id, sql`given.source`)}
        and ${keys.plural} is null and not ${keys.isJson} and ${keys.deletedAt} is null
      order by ${keys.id} limit ${MAX_TWINS}
    ) twin`);
  return rows.map(({ id }) => Number(id));
}

/** The texts of some translations that are up to date, and how many have each. */
export function countTexts(rows: readonly (Translation | undefined)[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of rows) {
    if (row?.text && row.outdatedFrom === null) counts.set(row.text, (counts.get(row.text) ?? 0) + 1);
  }
  return counts;
}

/** With `own`, one of the counted translations is the one that is judged. */
export function toAlternatives(
  counts: ReadonlyMap<string, number>,
  own?: string,
): NonNullable<QaInput['alternatives']> {
  return Array.from(counts, ([text, count]) => ({ text, count: text === own ? count - 1 : count })).filter(
    ({ count }) => count > 0,
  );
}
