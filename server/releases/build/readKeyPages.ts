import { and, eq, gt } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { keys, translations } from '#db/schema/index.ts';
import type { Key, Language, Translation } from '../../store/rows.ts';

const TEXTS_PER_PAGE = 10_000;

export type StoredRow = Pick<
  Translation,
  'keyId' | 'languageId' | 'text' | 'state' | 'approverIds' | 'dismissed'
>;

/** All keys in order, the deleted ones too, each with its rows in the order of the languages. */
export async function* readKeyPages(
  db: Database,
  projectId: string,
  languages: readonly Language[],
): AsyncGenerator<{ key: Key; rows: (StoredRow | undefined)[] }[]> {
  const { keyId, languageId, text, state, approverIds, dismissed } = translations;
  const places = new Map(languages.map(({ id }, index) => [id, index]));
  for (let after = 0; ;) {
    const page = await db
      .select()
      .from(keys)
      .where(and(eq(keys.projectId, projectId), gt(keys.id, after)))
      .orderBy(keys.id)
      .limit(Math.ceil(TEXTS_PER_PAGE / languages.length));
    if (page.length === 0) return;
    const byKey = new Map(page.map((key) => [key.id, { key, rows: [] as (StoredRow | undefined)[] }]));
    const found = await db
      .select({ keyId, languageId, text, state, approverIds, dismissed })
      .from(translations)
      .where(isAmong(keyId, [...byKey.keys()]));
    for (const row of found) {
      const [place, rows] = [places.get(row.languageId), byKey.get(row.keyId)?.rows];
      if (rows && place !== undefined) rows[place] = row;
    }
    yield [...byKey.values()];
    after = page.at(-1)?.id ?? after;
  }
}
