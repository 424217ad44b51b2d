import type { Passage } from './collectPassages.ts';
import { createWordReader } from './language/createWordReader.ts';
import { followsArticle } from './language/followsArticle.ts';
import { type Token, tokenize } from './language/tokenize.ts';
import { setOf, type Word } from './language/Word.ts';

export interface Occurrence {
  passage: Passage;
  start: number;
  end: number;
  /** It starts a sentence. */
  isInitial: boolean;
  /** Its capitals are its own, not those of a sentence's start or of title case. */
  showsCase: boolean;
  /** It stands in an index, a menu or a table of a site, and not in a sentence. */
  isListed: boolean;
  /** It is the passage's whole text. */
  isLabel: boolean;
  isPlural: boolean;
  /** Its first word is used as a verb here, or may be: "Export data", "to filter". */
  mayBeVerb: boolean;
  /** No other noun or modifier touches it. */
  isWhole: boolean;
}

/** A run of words that is built like a term, with all its inflections. */
export interface Phrase {
  key: string;
  words: Word[];
  occurrences: Occurrence[];
}

export interface Corpus {
  language: string;
  phrases: Map<string, Phrase>;
  wordCount: number;
}

const MAX_WORDS = 4;
/** With this many distinct phrases, or this many uses of them, no further text is read. */
const LIMITS = { phrases: 200_000, occurrences: 700_000 };
const SENTENCE_END = /[.!?:](?:\s|$)|[。！？]/;
const HEAD_COMES_FIRST = setOf('ca es fr it pt ro vi');
const BEFORE_VERB = setOf(`
  to will would can cannot could should must may might not don't doesn't won't can't please you we they it i that which
  also then automatically is are be been was were`);
const AFTER_VERB = setOf('the a an your this these those all it them its their any my our');

export const spellingAt = ({ passage, start, end }: Occurrence): string => passage.text.slice(start, end);

const isContent = (word: Word | undefined): boolean => word?.class === 'noun' || word?.class === 'modifier';

function isTitleCase({ text }: Passage, tokens: readonly Token[], words: readonly Word[]): boolean {
  const long = tokens.filter((token, index) => isContent(words[index]) || token.text.length > 4);
  // A heading may have a stray word in lower case. In a sentence, one shows that the capitals are those of names.
  const strays = /[.!?]$/.test(text) ? 0 : long.length / 5;
  return long.filter((token) => /^\p{Ll}/u.test(token.text)).length <= strays;
}

/** In "open the Night Shift", the capitals make a name of words that are otherwise too plain for a term. */
function admitNames(passage: Passage, tokens: readonly Token[], words: Word[]): void {
  const isCapitalized = (token: Token | undefined): boolean =>
    token?.isJoined === true && /^\p{Lu}\p{Ll}+$/u.test(token.text);
  for (const [from, { start }] of tokens.entries()) {
    if (!isCapitalized(tokens[from]) || !isCapitalized(tokens[from + 1])) continue;
    if (!followsArticle({ passage, start })) continue;
    for (let index = from; isCapitalized(tokens[index]); index++) {
      const word = words[index];
      if (word && word.class !== 'noun')
        words[index] = {
          ...word,
          class: isCapitalized(tokens[index + 1]) ? 'modifier' : 'noun',
          isOrdinary: true,
        };
    }
  }
}

export function collectPhrases(passages: readonly Passage[], language: string, limits = LIMITS): Corpus {
  const read = createWordReader(language);
  const phrases = new Map<string, Phrase>();
  const headComesFirst = HEAD_COMES_FIRST.has(language);
  let wordCount = 0;
  let occurrences = 0;
  for (const passage of passages) {
    if (phrases.size > limits.phrases || occurrences > limits.occurrences) break;
    const tokens = tokenize(passage.text, language);
    const words = tokens.map((token) => read(token.text));
    const hasTitleCase = isTitleCase(passage, tokens, words);
    if (language === 'en' && !hasTitleCase && !passage.isMessage) admitNames(passage, tokens, words);
    // An index or a list of links quotes headings with their capitals.
    const isListing = !passage.isMessage && !SENTENCE_END.test(passage.text);
    wordCount += tokens.length * passage.count;
    for (const [from, first] of tokens.entries()) {
      const opening = words[from];
      if (!opening || !isContent(opening) || (headComesFirst && opening.class !== 'noun')) continue;
      const before = first.isJoined ? tokens[from - 1]?.text.toLowerCase() : undefined;
      let key = '';
      for (let to = from; to < from + MAX_WORDS; to++) {
        const last = tokens[to];
        const word = words[to];
        if (!last || !word || (to > from && !last.isJoined)) break;
        if (!isContent(word) && word.class !== 'link') break;
        key = key ? `${key} ${word.key}` : word.key;
        if (word.class === 'noun' || (headComesFirst && word.class === 'modifier')) {
          const after = tokens[to + 1]?.isJoined ? tokens[to + 1]?.text.toLowerCase() : undefined;
          const isLabel =
            last.end - first.start >= passage.text.length - 1 && tokens.length === to - from + 1;
          const opensCommand = first.isInitial && !opening.isPlural && tokens.length > 1;
          let phrase = phrases.get(key);
          if (!phrase)
            phrases.set(key, (phrase = { key, words: words.slice(from, to + 1), occurrences: [] }));
          occurrences++;
          phrase.occurrences.push({
            passage,
            start: first.start,
            end: last.end,
            isInitial: first.isInitial,
            showsCase: !first.isInitial && !hasTitleCase && !(isListing && opening.isOrdinary),
            isListed: isListing && passage.role !== 'title' && passage.role !== 'heading',
            isLabel,
            isPlural: word.isPlural,
            mayBeVerb:
              (opening.canBeVerb && (opensCommand || BEFORE_VERB.has(before ?? ''))) ||
              (word.canBeVerb && AFTER_VERB.has(after ?? '')),
            isWhole: !(before && isContent(words[from - 1])) && !(after && words[to + 1]?.class === 'noun'),
          });
        }
        // Only the last noun of an English compound takes the plural.
        if (word.isPlural) break;
      }
    }
  }
  return { language, phrases, wordCount };
}
