import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { conflicts } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { serialField } from '../fields.ts';
import { type SaveOutcome, saveText, versionField } from './saveTranslation.ts';
import { translationRef, withTranslation } from './translationRef.ts';

export const resolveConflictInput = translationRef.extend({
  conflictId: serialField,
  keep: z.enum(['stored', 'conflicting']),
  version: versionField,
});

/** The text that is not kept stays in the history, and the next `pull` replaces it in the files. */
export function resolveConflict(
  context: Context,
  input: z.infer<typeof resolveConflictInput>,
): Promise<SaveOutcome> {
  return withTranslation(context, input, 'translation.write', async (opened) => {
    const { workset, key, language } = opened;
    const { db } = workset.store;
    const isThis = and(
      eq(conflicts.id, input.conflictId),
      eq(conflicts.keyId, key.id),
      eq(conflicts.languageId, language.id),
    );
    const [conflict] = await db.select().from(conflicts).where(isThis);
    if (!conflict) throw new AppError('not_found', 'This conflict has been resolved.');
    if (input.keep === 'conflicting')
      return saveText(opened, { text: conflict.text, version: input.version });

    const row = workset.findOrAdd(key, language);
    await db.delete(conflicts).where(isThis);
    workset.record(row, 'rejected', conflict.text);
    return saveText(opened, { text: row.text });
  });
}
