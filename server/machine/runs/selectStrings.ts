import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { keys, machineRunStrings, translations } from '#db/schema/index.ts';
import type { Key, Language, Translation } from '../../store/rows.ts';
import { findMatchingIds } from '../../translations/findMatchingIds.ts';
import type { RunOrder } from './runOrder.ts';

const PAGE = 1000;

export interface Selected extends Pick<Translation, 'version' | 'state' | 'origin' | 'outdatedFrom'> {
  key: Key;
}

async function* selectIds(
  db: Database,
  language: Language,
  selection: NonNullable<RunOrder['selection']>,
): AsyncGenerator<number[]> {
  if ('filter' in selection) {
    for (let after: number | undefined = 0; after !== undefined;) {
      const ids = await findMatchingIds(db, language, selection.filter, { after, limit: PAGE });
      yield ids;
      after = ids[PAGE - 1];
    }
    return;
  }
  const ids =
    'keyIds' in selection ? [...new Set(selection.keyIds)] : await findLeftIds(db, language, selection);
  for (let start = 0; start < ids.length; start += PAGE) yield ids.slice(start, start + PAGE);
}

/** Without those that someone has dealt with since. */
async function findLeftIds(
  db: Database,
  { id }: Language,
  { leftBy }: { leftBy: string },
): Promise<number[]> {
  const { runId, languageId, keyId, version, state } = machineRunStrings;
  const left = await db
    .select({ keyId })
    .from(machineRunStrings)
    .innerJoin(translations, and(eq(translations.keyId, keyId), eq(translations.languageId, languageId)))
    .where(
      and(
        eq(runId, leftBy),
        eq(languageId, id),
        eq(translations.version, version),
        eq(translations.state, state),
      ),
    );
  return left.map((row) => row.keyId);
}

/** A language's strings in a selection, a page at a time. Deleted keys are never among them. */
export async function* selectStrings(
  db: Database,
  language: Language,
  selection: RunOrder['selection'] = { filter: {} },
): AsyncGenerator<Selected[]> {
  const { version, state, origin, outdatedFrom } = translations;
  for await (const ids of selectIds(db, language, selection)) {
    const rows = await db
      .select({ key: keys, version, state, origin, outdatedFrom })
      .from(translations)
      .innerJoin(keys, eq(keys.id, translations.keyId))
      .where(and(eq(translations.languageId, language.id), isAmong(translations.keyId, ids)));
    yield rows.filter(({ key }) => !key.deletedAt);
  }
}
