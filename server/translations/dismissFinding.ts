import { QA_RULES } from '@localens/engine/qa';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { orNull } from '../store/judgeWorkset.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { versionField } from './saveTranslation.ts';
import { selectRow, type TranslationRow } from './selectRows.ts';
import { translationRef, withTranslation } from './translationRef.ts';

export const dismissFindingInput = translationRef.extend({
  rule: z.enum(QA_RULES),
  version: versionField,
  isDismissed: z.boolean().default(true),
});

/** A dismissed finding costs no points and blocks nothing, until the text or its source changes. */
export function dismissFinding(
  context: Context,
  input: z.infer<typeof dismissFindingInput>,
): Promise<TranslationRow> {
  return withTranslation(context, input, 'translation.review', async ({ workset, key, language }) => {
    const row = workset.find(key, language);
    if (row?.version !== input.version)
      throw new AppError('changed_meanwhile', 'Someone changed this text in the meantime. Look at it again.');
    const from = (input.isDismissed ? row.findings : row.dismissed) ?? [];
    const finding = from.find(({ rule }) => rule === input.rule);
    if (finding) {
      const others = row.dismissed?.filter((it) => it !== finding) ?? [];
      workset.update(row, { dismissed: orNull(input.isDismissed ? [...others, finding] : others) });
      workset.record(row, input.isDismissed ? 'dismissed' : 'undismissed', input.rule);
      workset.toJudge.add(row);
      await saveWorkset(workset);
    }
    return selectRow(workset.store.db, language, key.id);
  });
}
