import { entryFor, type Language } from '../languages/describeLanguage.ts';
import { cue, type Cues, type Formality } from './Cue.ts';
import { DUTCH, GERMAN } from './germanic.ts';
import { BRAZILIAN, FRENCH, ITALIAN, PORTUGUESE, SPANISH } from './romance.ts';
import { CZECH, RUSSIAN, UKRAINIAN } from './slavic.ts';

const HINDI: Cues = {
  // "अपने आप" is "by itself".
  formal: [cue('आप(?:को|का|के|की|ने|से)?', { notAfter: 'अपने[\\s-]' })],
  informal: [cue('तुम[\\p{L}\\p{M}\\u200D]{0,8} तू तुझे तेर[ाेी]')],
};

export const CUES_BY_LOCALE: ReadonlyMap<string, Cues> = new Map([
  ['cs', CZECH],
  ['de', GERMAN],
  ['es', SPANISH],
  ['fr', FRENCH],
  ['hi', HINDI],
  ['it', ITALIAN],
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
  const words: string[] = [];
  for (const { pattern, given } of entryFor(CUES_BY_LOCALE, language)?.[formality] ?? []) {
    if (given && (english === undefined || !given(english))) continue;
    for (const word of text.match(pattern) ?? []) words.push(word);
  }
  return words.length > 1 ? [...new Set(words)] : words;
}
