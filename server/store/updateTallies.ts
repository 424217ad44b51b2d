import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { languages, tallies } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { dayOf } from '../days.ts';
import { type Counts, countTranslation, sumCounts } from './counts.ts';
import type { Workset } from './Workset.ts';

/** The present totals, by language id. */
export async function loadTallies(
  db: Database,
  languageIds: readonly number[],
): Promise<Map<number, Counts>> {
  const rows = await db.execute<{ id: number; counts: Counts | null }>(sql`
    select ${languages.id}, (
      select ${tallies.counts} from ${tallies} where ${tallies.languageId} = ${languages.id}
      order by ${tallies.day} desc limit 1
    ) as counts
    from ${languages} where ${isAmong(languages.id, languageIds)}`);
  return new Map(rows.map(({ id, counts }) => [id, counts ?? {}]));
}

export async function addToTallies(db: Database, differences: ReadonlyMap<number, Counts>): Promise<void> {
  if (differences.size === 0) return;
  const present = await loadTallies(db, [...differences.keys()]);
  const rows = Array.from(differences, ([languageId, difference]) => ({
    languageId,
    day: dayOf(Date.now()),
    counts: sumCounts([present.get(languageId), difference]),
  }));
  await writeRows(db, tallies, rows, ['languageId', 'day']);

  // Autovacuum comes too late for a large push, whose next steps would be planned for an almost empty table.
  const hasDoubled = rows.some(
    ({ languageId, counts }) => magnitudeOf(counts) > magnitudeOf(present.get(languageId)),
  );
  if (hasDoubled)
    await db.execute(sql`analyze (skip_locked) keys, translations, changes (key_id, language_id)`);
}

function magnitudeOf(counts: Counts | undefined): number {
  return Math.floor(Math.log2(1 + (counts?.total ?? 0) / 1000));
}

/** Keeping totals as they change makes progress and quality cost the same to read in a project of any size. */
export async function updateTallies(workset: Workset): Promise<void> {
  const { changedKeys, changedTranslations } = workset;
  const differences = new Map<number, Counts>();
  const moved = [...changedKeys].filter(([key, before]) => before && !before.deletedAt !== !key.deletedAt);
  const rows = new Set([
    ...changedTranslations.keys(),
    ...moved.flatMap(([key]) => workset.translationsOf(key)),
  ]);

  for (const row of rows) {
    const key = workset.keyOf(row);
    const before = changedTranslations.has(row) ? changedTranslations.get(row) : row;
    const counts = differences.get(row.languageId) ?? {};
    differences.set(row.languageId, counts);
    if (before && !(changedKeys.get(key) ?? key).deletedAt) countTranslation(counts, before, -1);
    if (!key.deletedAt) countTranslation(counts, row, 1);
  }
  await addToTallies(workset.store.db, differences);
}
