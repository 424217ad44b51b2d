import type { QaFinding } from '@localens/engine/qa';
import { textField } from '@localens/engine/strings/protocol';
import type { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { projectChecker } from '../store/projectChecker.ts';
import { loadAlternatives } from './loadAlternatives.ts';
import { locateTranslation, translationRef } from './translationRef.ts';

export const checkTextInput = translationRef.extend({ text: textField });

/** Judges a text without saving it. Unlike a browser, the server has the dictionaries. */
export async function checkText(
  context: Context,
  input: z.infer<typeof checkTextInput>,
): Promise<QaFinding[]> {
  const located = await locateTranslation(context, input);
  const check = await projectChecker(located, [located.language]);
  return check(located.key, located.language, input.text, await loadAlternatives(located));
}
