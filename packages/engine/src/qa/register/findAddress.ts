import { entryFor, type Language } from '../languages/describeLanguage.ts';
import { HINDI, JAPANESE, KOREAN } from './asian.ts';
import type { Cues, Formality } from './Cue.ts';
import { DUTCH, GERMAN } from './germanic.ts';
import { BRAZILIAN, FRENCH, ITALIAN, PORTUGUESE, SPANISH } from './romance.ts';
import { CZECH, RUSSIAN, UKRAINIAN } from './slavic.ts';

export const CUES_BY_LOCALE: ReadonlyMap<string, Cues> = new Map([
  ['cs', CZECH],
  ['de', GERMAN],
  ['es', SPANISH],
  ['fr', FRENCH],
  ['hi', HINDI],
  ['it', ITALIAN],
  ['ja', JAPANESE],
  ['ko', KOREAN],
  ['nl', DUTCH],
  ['pt', PORTUGUESE],
  ['pt-br', BRAZILIAN],
  ['ru', RUSSIAN],
  ['uk', UKRAINIAN],
]);

/** The words by which a text addresses its reader in one register. `english` is its source, if that is English. */
export function findAddress(
  text: string,
  formality: Formality,
  language: Language,
  english: string | undefined,
): string[] {
  const cues = entryFor(CUES_BY_LOCALE, language);
  const words: string[] = [];
  for (const { pattern, given } of cues?.[formality] ?? []) {
    const found = text.match(pattern);
    if (!found) continue;
    // Beside a sure sign of the other register, a word with two meanings has its other one.
    const contrary = cues?.[formality === 'formal' ? 'informal' : 'formal'] ?? [];
    if (given && (!english || !given(english) || contrary.some((it) => !it.given && text.match(it.pattern))))
      continue;
    words.push(...new Set(found));
  }
  return words.length > 1 ? [...new Set(words)] : words;
}
