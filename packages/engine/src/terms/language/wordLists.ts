import { createRequire } from 'node:module';

// The lists take a while to load, so each is read when a text in its language first needs it.
const require = createRequire(import.meta.url);

interface LanguagePack {
  dictionary: Record<string, string[]>;
}

const PACKS = new Map<string, () => LanguagePack>([
  ['de', () => require('@zxcvbn-ts/language-de')],
  ['en', () => require('@zxcvbn-ts/language-en')],
  ['es', () => require('@zxcvbn-ts/language-es-es')],
  ['fr', () => require('@zxcvbn-ts/language-fr')],
]);

export interface Frequencies {
  /** A word's better place in film subtitles and in Wikipedia, from 1. */
  ranks: ReadonlyMap<string, number>;
  firstNames: ReadonlySet<string>;
}

const loaded = new Map<string, Frequencies>();

export function loadFrequencies(language: string): Frequencies | undefined {
  const load = PACKS.get(language);
  if (!load || loaded.has(language)) return loaded.get(language);
  const ranks = new Map<string, number>();
  let firstNames = new Set<string>();
  for (const [name, words] of Object.entries(load().dictionary)) {
    if (name.startsWith('firstnames')) firstNames = new Set(words);
    if (/^(?:commonWords|wikipedia)/.test(name))
      words.forEach((word, index) => ranks.set(word, Math.min(index + 1, ranks.get(word) ?? Infinity)));
  }
  loaded.set(language, { ranks, firstNames });
  return { ranks, firstNames };
}

export function loadStopWords(language: string): ReadonlySet<string> {
  const lists: Record<string, string[]> = require('stopwords-iso');
  return new Set(Object.hasOwn(lists, language) ? lists[language] : []);
}

export interface EnglishLexicon {
  /** Penn Treebank tags of the commoner words, the likeliest first. */
  lexicon: Record<string, string[] | undefined>;
  /** WordNet: a word's index in `wnWordSenses`, whose numbers index `wnSenses` ("noun.act", "adj.all"). */
  wnWords: Record<string, number | undefined>;
  wnWordSenses: number[][];
  wnSenses: string[];
  wnNounExceptions: Record<string, string | undefined>;
  wnVerbExceptions: Record<string, string | undefined>;
}

export function loadEnglishLexicon(): EnglishLexicon {
  return require('wink-lexicon');
}
