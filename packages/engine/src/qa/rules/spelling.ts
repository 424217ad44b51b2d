import { isBrand } from '../../text/brands.ts';
import { excerpt, listOf } from '../../text/phrasing.ts';
import { translatableWords } from '../../text/words.ts';
import { SLOT } from '../wording/Phrase.ts';
import type { QaRule } from './QaRule.ts';

const WORDS_NAMED = 5;

export const spelling: QaRule = {
  id: 'spelling',
  check({ pairs, isCopy, language: { isSpelledRight, code }, sourceLanguage, maskNames }) {
    if (!isSpelledRight || (isCopy && code !== sourceLanguage.code)) return undefined;
    // A word that is taken over from another language is a name or a term.
    const borrowed = new Set(
      code === sourceLanguage.code
        ? []
        : pairs.flatMap(({ source }) => wordsOf(source?.prose ?? '')).map((word) => word.toLowerCase()),
    );
    const isKnown = (word: string): boolean =>
      borrowed.has(word.toLowerCase()) || isBrand(word) || isSpelledRight(word);
    const isKnownInParts = (word: string): boolean =>
      word.includes('-') && translatableWords(word.replaceAll('-', ' ')).every(isKnown);

    const unknown: string[] = [];
    for (const word of new Set(pairs.flatMap(({ own }) => wordsOf(maskNames(own.prose))))) {
      if (!isKnown(word) && !isKnownInParts(word) && unknown.push(word) === WORDS_NAMED) break;
    }
    if (unknown.length === 0) return undefined;
    return { severity: 'warning', message: `The dictionary does not have ${listOf(unknown.map(excerpt))}.` };
  },
};

/** An ending that is joined to a value is no word, so the value counts as a digit. */
function wordsOf(prose: string): string[] {
  return translatableWords(prose.replaceAll(SLOT, '0').replaceAll('’', "'").replaceAll(/[/–—]/g, ' '));
}
