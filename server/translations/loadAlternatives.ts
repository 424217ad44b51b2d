import type { QaInput } from '@localens/engine/qa';
import { and, eq } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { translations } from '#db/schema/index.ts';
import { canHaveTwins, countTexts, findTwinIds, toAlternatives } from '../store/findTwins.ts';
import type { Located } from './translationRef.ts';

/** How the other keys with the same source text are translated. */
export async function loadAlternatives(located: Located): Promise<NonNullable<QaInput['alternatives']>> {
  const { db, key, language } = located;
  if (language.isSource || !canHaveTwins(key)) return [];
  const others = (await findTwinIds(located, [key.source])).filter((id) => id !== key.id);
  const rows = await db
    .select()
    .from(translations)
    .where(and(isAmong(translations.keyId, others), eq(translations.languageId, language.id)));
  return toAlternatives(countTexts(rows));
}
