import { blocksSaving, type QaFinding } from '@localens/engine/qa';
import { textField } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { keepConflicts } from '../store/conflicts.ts';
import { projectChecker } from '../store/projectChecker.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import { type TextWrite, writeText } from '../store/writeText.ts';
import { loadAlternatives } from './loadAlternatives.ts';
import { selectRow, type TranslationRow } from './selectRows.ts';
import { type Opened, translationRef, withTranslation } from './translationRef.ts';

export const versionField = z.int().nonnegative();

export const textEdit = z.object({
  text: textField.nullable().describe('Null takes the translation away.'),
  version: versionField
    .optional()
    .describe('The version that was edited. If it is no longer the stored one, both texts are kept.'),
  source: textField
    .optional()
    .describe('The source text that was translated. If it has changed since, the translation is outdated.'),
});
export const saveTranslationInput = translationRef.extend(textEdit.shape);

export type SaveOutcome =
  /** After a conflict, the row has the other text, and this one is among its conflicts. */
  { status: 'saved' | 'conflict'; row: TranslationRow } | { status: 'blocked'; findings: QaFinding[] };

export function saveTranslation(
  context: Context,
  input: z.infer<typeof saveTranslationInput>,
): Promise<SaveOutcome> {
  return withTranslation(context, input, 'translation.write', (opened) => saveText(opened, input));
}

export async function saveText(
  { workset, key, language }: Opened,
  { text, version, source, action }: z.infer<typeof textEdit> & Pick<TextWrite, 'action'>,
): Promise<SaveOutcome> {
  const { store } = workset;
  if (language.isSource && text === null)
    throw new AppError('invalid_input', 'A source text cannot be taken away. Delete the key instead.');
  const row = workset.findOrAdd(key, language);
  // Pasted text may have its accents decomposed, which alone must not undo a review.
  const isChange = row.text !== text && row.text !== text?.normalize();

  if (isChange && text !== null) {
    const check = await projectChecker(store, [language]);
    const judged = { ...key, source: source ?? key.source };
    const findings = check(judged, language, text, await loadAlternatives({ ...store, key, language }));
    if (findings.some((finding) => blocksSaving(finding, store.project.qaSettings)))
      return { status: 'blocked', findings };
  }

  const isConflict = isChange && version !== undefined && version !== row.version;
  if (isChange && !isConflict) writeText(workset, { key, language, text, writtenFor: source, action });
  await saveWorkset(workset);
  if (isConflict && text !== null)
    await keepConflicts(store, [{ keyId: key.id, languageId: language.id, text }]);
  return { status: isConflict ? 'conflict' : 'saved', row: await selectRow(store.db, language, key.id) };
}
