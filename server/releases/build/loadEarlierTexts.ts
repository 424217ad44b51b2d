import { and, desc, inArray } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { changes } from '#db/schema/index.ts';
import type { StoredRow } from './readKeyPages.ts';

/** The texts that some rows have had since they were last taken away, newest first. */
export async function loadEarlierTexts(
  db: Database,
  rows: readonly StoredRow[],
): Promise<(row: StoredRow) => string[]> {
  const keyIds = [...new Set(rows.map(({ keyId }) => keyId))];
  const found = await db
    .select({ keyId: changes.keyId, languageId: changes.languageId, text: changes.text })
    .from(changes)
    .where(and(isAmong(changes.keyId, keyIds), inArray(changes.action, ['written', 'restored'])))
    .orderBy(desc(changes.id));
  const history = Map.groupBy(found, ({ keyId, languageId }) => `${keyId} ${languageId}`);
  return ({ keyId, languageId }) => {
    const texts: string[] = [];
    for (const { text } of history.get(`${keyId} ${languageId}`) ?? []) {
      if (text === null) break;
      texts.push(text);
    }
    return texts;
  };
}
