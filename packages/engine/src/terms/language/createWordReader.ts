import { CAPITALIZES_NOUNS } from '../../qa/languages/casing.ts';
import { createEnglishReader } from './createEnglishReader.ts';
import { createStemmer } from './createStemmer.ts';
import {
  GENERIC_WORDS_BY_LANGUAGE,
  LINKS_BY_LANGUAGE,
  MODIFIER_ENDINGS,
  VERB_ENDINGS,
} from './plainWords.ts';
import { isUnspaced } from './tokenize.ts';
import { PLAIN_NOUN, type ReadWord, type Word, type WordClass } from './Word.ts';
import { loadFrequencies, loadStopWords } from './wordLists.ts';

/** Numbers, versions, measures, addresses and identifiers. "Node.js", "I/O" and "2FA" are words. */
const NO_WORD =
  /^[\d.]*\d(?!\p{Lu}{1,3}$)|^v\d|[_@=\\]|\/.{3}|.{3}\/|\.(?!js$|\d+$)|^\p{Ll}+\p{Lu}\p{Ll}{3}.*\p{Lu}|^.{41}/u;
const HIRAGANA = /^\p{sc=Hiragana}+$/u;
/** Without a frequency list, every word of the language counts as this rare. */
const MIDDLING_RANK = 5000;

function createReader(language: string): ReadWord {
  const stem = createStemmer(language);
  const frequencies = loadFrequencies(language);
  const stopWords = loadStopWords(language);
  const links = LINKS_BY_LANGUAGE.get(language);
  const generic = new Set([...(GENERIC_WORDS_BY_LANGUAGE.get(language) ?? [])].map(keyOf));

  function keyOf(word: string): string {
    if (isUnspaced(word)) return word.replace(/(?<=...)ー$/, '');
    // Stems would make one word of "enregistrer" and "enregistrement".
    if (['es', 'fr', 'pt'].includes(language))
      return word.replace(/(?<=...)e?s?$/, '').replace(/ó(?=n$)/, 'o');
    return language === 'de' ? word.replace(/(?<=...)(?:e?[ns]|e)$/, '') : stem(word);
  }

  function classOf(text: string, word: string): WordClass {
    if (links?.has(word)) return 'link';
    if (stopWords.has(word) || HIRAGANA.test(word) || /['’]$/.test(word)) return 'stop';
    if (language === 'fr' && /-(?:vous|nous|tu|il|le|la|les|ci)$/.test(word)) return 'stop';
    if (CAPITALIZES_NOUNS.has(language)) return text === word ? 'verb' : 'noun';
    if (VERB_ENDINGS.get(language)?.test(word) && !word.endsWith('ость')) return 'verb';
    return MODIFIER_ENDINGS.get(language)?.test(word) ? 'modifier' : 'noun';
  }

  return (text) => {
    const word = text.toLowerCase();
    const key = keyOf(word);
    const rank = frequencies ? (frequencies.ranks.get(word) ?? Infinity) : MIDDLING_RANK;
    return {
      ...PLAIN_NOUN,
      key,
      class: classOf(text, word),
      rank,
      isGeneric: generic.has(key),
      isFiller: generic.has(key),
      isOrdinary: frequencies ? rank < Infinity : !/^[a-z]/.test(word),
      isFirstName: frequencies?.firstNames.has(word) ?? false,
    };
  };
}

/** Tells what a word is, and remembers it. */
export function createWordReader(language: string): ReadWord {
  const read = language === 'en' ? createEnglishReader() : createReader(language);
  const words = new Map<string, Word>();
  return (text) => {
    let word = words.get(text);
    if (!word) {
      // In Chinese a single character is often half of a word that the dictionary lacks.
      const isTooShort = text.length < 2 && !(language === 'zh' && isUnspaced(text));
      word = isTooShort || NO_WORD.test(text) ? { ...PLAIN_NOUN, key: text, class: 'stop' } : read(text);
      words.set(text, word);
    }
    return word;
  };
}
