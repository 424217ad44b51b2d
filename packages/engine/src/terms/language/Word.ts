/** What a word means for the search. A `link` may only stand inside a term, as "de" does in "base de datos". */
export type WordClass = 'noun' | 'modifier' | 'verb' | 'link' | 'stop';

export interface Word {
  /** The same for all inflections and spellings. */
  key: string;
  class: WordClass;
  /** Its place among the language's words, the commonest first. Infinity if it is on no list. */
  rank: number;
  canBeVerb: boolean;
  isPlural: boolean;
  /** Any app or site has it, so it is a term only together with other words. */
  isGeneric: boolean;
  /** It adds nothing at the end of a term: "camera settings" is about cameras. */
  isFiller: boolean;
  /** A dictionary has it in lower case, so a capital alone does not make it a name. */
  isOrdinary: boolean;
  isFirstName: boolean;
}

export type ReadWord = (text: string) => Word;

export const PLAIN_NOUN: Omit<Word, 'key'> = {
  class: 'noun',
  rank: Infinity,
  canBeVerb: false,
  isPlural: false,
  isGeneric: false,
  isFiller: false,
  isOrdinary: false,
  isFirstName: false,
};

export const setOf = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));
