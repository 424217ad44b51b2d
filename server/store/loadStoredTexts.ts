import type { StoredText } from '@localens/engine/strings';
import { digestOf } from '@localens/engine/strings/protocol';
import { and, between, inArray, isNotNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { changes } from '#db/schema/index.ts';
import type { Translation } from './rows.ts';

/** Reads the history of some keys, to describe their texts as `reconcile` needs them. */
export async function loadStoredTexts(
  db: Database,
  keyIds: readonly number[],
  languageIds: readonly number[],
): Promise<(row: Translation) => StoredText | undefined> {
  const rows = await db
    .select({ keyId: changes.keyId, languageId: changes.languageId, text: changes.text })
    .from(changes)
    .where(
      and(
        isAmong(changes.keyId, keyIds),
        // Without the range, the planner reads all of the history for each page of a large project.
        between(changes.keyId, Math.min(Number.MAX_SAFE_INTEGER, ...keyIds), Math.max(0, ...keyIds)),
        isAmong(changes.languageId, languageIds),
        inArray(changes.action, ['written', 'rejected']),
        isNotNull(changes.text),
      ),
    );
  const history = Map.groupBy(rows, ({ keyId, languageId }) => `${keyId} ${languageId}`);

  return ({ keyId, languageId, text, version, state, outdatedFrom, origin, isInFiles }) => {
    if (version === 0) return undefined;
    const earlier = (history.get(`${keyId} ${languageId}`) ?? []).flatMap((change) =>
      change.text === null || change.text === text ? [] : digestOf(change.text),
    );
    return {
      text,
      state,
      isOutdated: outdatedFrom !== null,
      isPushed: origin === 'push',
      isInFiles,
      earlier: [...new Set(earlier)],
    };
  };
}
