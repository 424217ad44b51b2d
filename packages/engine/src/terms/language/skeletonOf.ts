const ARABIC_ARTICLE = /^(?:[وفبك]?ال|لل)(?=...)/;
const ARABIC_ENDING = /(?<=...)(?:ات|ون|ين|ة)$/;
/** Long vowels and the hamza, which a broken plural adds or moves: حدث and أحداث. */
const ARABIC_WEAK_LETTERS = /[اويىءـ]/g;
/** In a shorter word, an accent often makes another word: French "côte" and "côté". */
const SHORTEST_WITHOUT_ACCENTS = 6;

const withoutMarks = (word: string): string => word.normalize('NFD').replaceAll(/\p{M}/gu, '');

/**
 * What the spellings of a word share, and its forms where they differ by more than an ending. Different words may
 * share it too, so it only serves to compare words that are known to translate the same term.
 */
export function skeletonOf(word: string, language: string): string {
  if (language === 'ar') {
    const bare = withoutMarks(word).replace(ARABIC_ARTICLE, '').replace(ARABIC_ENDING, '');
    const consonants = bare.replaceAll(ARABIC_WEAK_LETTERS, '');
    return consonants.length < 2 ? bare : consonants;
  }
  if (language === 'he') return word.replace(/^ה(?=...)/, '').replace(/(?<=..)(?:ים|ות|ה)$/, '');
  const hasAccents = language !== 'vi' && /^[\p{sc=Latin}\p{sc=Greek}-]+$/u.test(word);
  return hasAccents && word.length >= SHORTEST_WITHOUT_ACCENTS ? withoutMarks(word) : word;
}
