import { FILLERS, GENERIC_WORDS, STOP_WORDS } from './plainEnglish.ts';
import { PLAIN_NOUN, type ReadWord, type Word, type WordClass } from './Word.ts';
import { loadEnglishLexicon, loadFrequencies } from './wordLists.ts';

const NOT_PLURAL = /(?:ss|us|(?<![jk])is|ies(?<=series|species)|^news|data|media)$/;
const CONTRACTION = /['’]/;

export function createEnglishReader(): ReadWord {
  const { lexicon, wnWords, wnWordSenses, wnSenses, wnNounExceptions, wnVerbExceptions } =
    loadEnglishLexicon();
  const frequencies = loadFrequencies('en');
  const rankOf = (word: string): number => frequencies?.ranks.get(word) ?? Infinity;
  const hasSense = (word: string, part: string): boolean =>
    wnWordSenses[wnWords[word] ?? -1]?.some((sense) => wnSenses[sense]?.startsWith(part)) ?? false;
  const isListed = (word: string): boolean => wnWords[word] !== undefined || lexicon[word] !== undefined;

  const isUsedInSingular = (word: string): boolean =>
    rankOf(word) < Infinity || isListed(word.replace(/^sub/, ''));

  function singularOf(word: string): string {
    if (word.length < 4 || NOT_PLURAL.test(word)) return word;
    const irregular = wnNounExceptions[word];
    if (!word.endsWith('s')) return irregular && lexicon[word]?.[0] === 'NNS' ? irregular : word;
    const plain = word.slice(0, -1);
    // "Topics" are several, and "analytics" is one.
    if (word.endsWith('ics')) return rankOf(plain) < rankOf(word) && hasSense(plain, 'noun') ? plain : word;
    const guesses = [plain, word.replace(/ies$/, 'y'), word.replace(/(?<=[sxzho])es$/, ''), irregular];
    const listed = guesses.filter((guess) => guess !== undefined).filter((it) => it !== word && isListed(it));
    if (listed.length > 0) return listed.reduce((best, it) => (rankOf(it) < rankOf(best) ? it : best));
    return isListed(word) ? word : word.replace(/ies$/, 'ys').replace(/(?:(?<=x|ch|sh|ss)e)?s$/, '');
  }

  function classOf(word: string, hasCapital: boolean): WordClass {
    const tags = lexicon[word] ?? [];
    const [likeliest = ''] = tags;
    if (likeliest.startsWith('NN')) return 'noun';
    if (/^(?:RB|JJ[RS]|IN|CD|MD|UH)/.test(likeliest)) return 'stop';
    if (likeliest === 'JJ') return 'modifier';
    if (/[^e]ed$/.test(word) || /^VB[DN]/.test(likeliest)) return tags.includes('NN') ? 'noun' : 'modifier';
    if (word.endsWith('ing')) return 'noun';
    if (likeliest) return tags.includes('NN') || hasSense(word, 'noun') ? 'noun' : 'verb';
    if (hasSense(word, 'adj') && /(?:al|ic|ive|ous|ble|ar|ent|ant|ate|ary)$/.test(word)) return 'modifier';
    if (hasSense(word, 'noun')) return 'noun';
    if (hasSense(word, 'adj')) return 'modifier';
    if (hasSense(word, 'adv')) return 'stop';
    // Names end like that too: Airtable, Calendly.
    if (!hasCapital && /[ai]ble$/.test(word)) return 'modifier';
    if (!hasCapital && word.endsWith('ly')) return 'stop';
    const isVerb = hasSense(word, 'verb') || wnVerbExceptions[word] !== undefined;
    return isVerb || hasSense(word.replace(/^(?:un|re|de)-?/, ''), 'verb') ? 'verb' : 'noun';
  }

  /** "Saving" and "saved" are as plain as "save". */
  function verbsBehind(word: string): string[] {
    const stem = word.replace(/(?:ing|ed)$/, '');
    if (stem === word) return [];
    return [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')].filter((it) =>
      hasSense(it, 'verb'),
    );
  }

  function read(text: string): Word {
    const word = text.toLowerCase();
    if (STOP_WORDS.has(word) || CONTRACTION.test(word)) return { ...PLAIN_NOUN, key: word, class: 'stop' };
    const parts = word.split(/[-‑]/);
    if (parts.length > 1 && !GENERIC_WORDS.has(word)) return readCompound(text);
    const isAcronym = /^[A-Z\d]{2,}s?$/.test(text);
    const key = isAcronym
      ? text.replace(/s$/, '').toLowerCase()
      : /[A-Z]$|\./.test(text)
        ? word
        : singularOf(word);
    const verbs = verbsBehind(key);
    const isPlain = [key, ...verbs].some((it) => STOP_WORDS.has(it));
    const isFiller = FILLERS.has(key);
    const isGeneric = isFiller || [key, ...verbs].some((it) => GENERIC_WORDS.has(it) || FILLERS.has(it));
    const isVerbForm = lexicon[word]?.[0] === 'VBZ' && !lexicon[word].includes('NNS');
    return {
      key,
      class: isPlain ? 'stop' : isVerbForm ? 'verb' : classOf(key, text !== word),
      rank: Math.min(rankOf(word), rankOf(key), ...verbs.map((verb) => rankOf(verb) * 2)),
      canBeVerb: verbs.length > 0 || hasSense(key, 'verb'),
      isPlural: key !== word,
      isGeneric,
      isFiller,
      isOrdinary: isGeneric || verbs.length > 0 || isListed(key) || (key !== word && isUsedInSingular(key)),
      isFirstName: frequencies?.firstNames.has(word) ?? false,
    };
  }

  function readCompound(text: string): Word {
    const parts = text.split(/[-‑]/).map(read);
    const last = parts.at(-1) ?? { ...PLAIN_NOUN, key: '' };
    const start = text.toLowerCase().split(/[-‑]/).slice(0, -1);
    return {
      ...last,
      key: [...start, last.key].join('-'),
      class: last.class === 'noun' || /\p{Lu}.*\p{Lu}/u.test(text) ? 'noun' : 'modifier',
      rank: Math.max(3000, ...parts.map((part) => (part.class === 'stop' ? 0 : part.rank))),
      isGeneric: parts.every((part) => part.isGeneric || part.class === 'stop'),
      isFiller: false,
      isOrdinary: parts.every((part) => part.isOrdinary || part.class === 'stop'),
      isFirstName: false,
    };
  }

  return read;
}
