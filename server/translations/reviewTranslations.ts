import { textField } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { translations } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { serialCursorField, serialField, toPage } from '../fields.ts';
import { findKeys } from '../store/findKeys.ts';
import { requireLanguage } from '../store/findLanguage.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { authorOf, withStore } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';
import { applyReview, REVIEW_ACTIONS, type ReviewOutcome } from './applyReview.ts';
import { findMatchingIds } from './findMatchingIds.ts';
import { versionField } from './saveTranslation.ts';
import { selectRows, type TranslationRow } from './selectRows.ts';
import { translationFilter } from './translationFilter.ts';
import { languageScope } from './translationRef.ts';

const AT_ONCE = 1000;

const seenText = z.object({ keyId: serialField, version: versionField, source: textField.optional() });

export const reviewTranslationsInput = languageScope.extend({
  action: z.enum(REVIEW_ACTIONS),
  /** The texts as the caller saw them, or all that match a filter: then call again while there is a cursor. */
  selection: z.union([
    z.object({ items: z.array(seenText).min(1).max(AT_ONCE) }),
    z.object({ filter: translationFilter, cursor: serialCursorField }),
  ]),
});

interface ReviewResult {
  /** A `stale` text, or its source, changed after the caller saw it. */
  outcomes: Partial<Record<ReviewOutcome | 'stale', number>>;
  /** The selected items as they are now. Empty for a filter. */
  rows: TranslationRow[];
  nextCursor: string | null;
}

export async function reviewTranslations(
  context: Context,
  { action, selection, ...scope }: z.infer<typeof reviewTranslationsInput>,
): Promise<ReviewResult> {
  const { project } = await authorizeProject(
    context,
    scope,
    action === 'confirm' ? 'translation.write' : 'translation.review',
  );
  const user = requireUser(context);

  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const language = requireLanguage(store.languages, scope.language);
    const seen = new Map('items' in selection ? selection.items.map((item) => [item.keyId, item]) : []);
    const ids =
      'items' in selection
        ? [...seen.keys()]
        : await findMatchingIds(store.db, language, selection.filter, {
            after: Number(selection.cursor ?? 0),
            limit: AT_ONCE + 1,
          });
    const { items, nextCursor } = toPage(ids, AT_ONCE, (id) => id);
    const keys = await findKeys(store, items);
    const workset = await Workset.open(store, keys, language);

    const outcomes: ReviewResult['outcomes'] = {};
    for (const key of keys) {
      const row = workset.find(key, language);
      const { version = row?.version, source = key.source } = seen.get(key.id) ?? {};
      const isAsSeen = row && !key.deletedAt && row.version === version && key.source === source;
      const outcome = isAsSeen ? applyReview(workset, row, action, user.id) : 'stale';
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
    await saveWorkset(workset);
    return {
      outcomes,
      rows: await selectRows(store.db, language, isAmong(translations.keyId, [...seen.keys()])),
      nextCursor,
    };
  });
}
