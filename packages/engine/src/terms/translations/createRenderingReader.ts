import { CAPITALIZES_NOUNS } from '../../qa/languages/casing.ts';
import { createStemmer } from '../language/createStemmer.ts';
import { isUnspaced, tokenize } from '../language/tokenize.ts';
import { loadStopWords } from '../language/wordLists.ts';
import { fold, withoutUmlauts } from './createTextIndex.ts';

/** A run of words in a translation, which may be how it renders a term. */
export interface Rendering {
  /** The same for all its inflections. */
  key: string;
  stems: string[];
  text: string;
  isInitial: boolean;
  /** It is the translation's whole text. */
  isWhole: boolean;
}

const MAX_WORDS = 5;
const PARTICLE = /^\p{sc=Hiragana}+$|^\p{N}|['’]$/u;
/** The lists also have nouns such as "cuenta" and "работа". Words of grammar are short. */
const LONGEST_STOP_WORD = 4;

export function createRenderingReader(language: string): (text: string) => Rendering[] {
  const stem = createStemmer(language);
  const stopWords = loadStopWords(language);
  const known = new Map<string, Rendering[]>();

  function stemOf(text: string): string | undefined {
    const word = fold(text);
    if (PARTICLE.test(word)) return undefined;
    if (isUnspaced(word)) return word.length === 1 && stopWords.has(word) ? undefined : word;
    const mayBeGrammar =
      word.length <= LONGEST_STOP_WORD || (CAPITALIZES_NOUNS.has(language) && text === word);
    return word.length < 2 || (mayBeGrammar && stopWords.has(word)) ? undefined : withoutUmlauts(stem(word));
  }

  function read(text: string): Rendering[] {
    const tokens = tokenize(text, language);
    const tokenStems = tokens.map((token) => stemOf(token.text));
    const renderings: Rendering[] = [];
    for (const [from, first] of tokens.entries()) {
      if (!tokenStems[from]) continue;
      const stems: string[] = [];
      for (const [step, last] of tokens.slice(from, from + MAX_WORDS).entries()) {
        if (step > 0 && !last.isJoined) break;
        const next = tokenStems[from + step];
        if (!next) continue;
        stems.push(next);
        renderings.push({
          key: stems.join(' '),
          stems: [...stems],
          text: text.slice(first.start, last.end),
          isInitial: first.isInitial,
          isWhole: step + 1 === tokens.length,
        });
      }
    }
    return renderings;
  }

  return (text) => {
    const renderings = known.get(text) ?? read(text);
    known.set(text, renderings);
    return renderings;
  };
}
