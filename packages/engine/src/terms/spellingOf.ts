import { CAPITALIZES_NOUNS } from '../qa/languages/casing.ts';
import { isBrand } from '../text/brands.ts';
import { type Occurrence, type Phrase, spellingAt } from './collectPhrases.ts';
import { followsArticle } from './language/followsArticle.ts';
import { looksInflected } from './language/looksInflected.ts';

export interface Spelling {
  text: string;
  /** `name`: "PostgreSQL", "Stripe". `titled`: ordinary words that keep their capitals, as "Focus Mode" may. */
  shape: 'name' | 'acronym' | 'titled' | 'plain';
}

const CAPITAL = /\p{Lu}/u;
const INNER_CAPITAL = /[\p{L}\d]\p{Lu}|\p{L}[+#]|\.js/u;
const ACRONYM = /^[\p{Lu}\d/.-]+$/u;

const RARE_RANK = 20_000;

const hasCapital = ({ passage, start }: Occurrence): boolean => CAPITAL.test(passage.text.charAt(start));

function commonest(occurrences: readonly Occurrence[], weigh: (it: Occurrence) => number): string {
  const weights = new Map<string, number>();
  for (const it of occurrences) weights.set(spellingAt(it), (weights.get(spellingAt(it)) ?? 0) + weigh(it));
  return [...weights].reduce((best, it) => (it[1] > best[1] ? it : best))[0];
}

/** Without a lexicon, the base form is the one that labels use, or else the one that starts sentences. */
function baseFormsOf({ occurrences }: Phrase, language: string): readonly Occurrence[] {
  if (CAPITALIZES_NOUNS.has(language)) return occurrences;
  const isBase = (it: Occurrence): boolean => !looksInflected(spellingAt(it).toLowerCase(), language);
  const tests: ((it: Occurrence) => boolean)[] =
    language === 'en'
      ? [(it) => !it.isPlural]
      : [(it) => it.isLabel && isBase(it), (it) => it.isInitial && isBase(it), isBase];
  return tests.map((test) => occurrences.filter(test)).find((found) => found.length > 0) ?? occurrences;
}

/** An unknown word that starts several sentences, and is hardly ever in lower case or in the plural. */
function isCoined({ words, occurrences }: Phrase): boolean {
  const capitalized = occurrences.filter((it) => !it.isPlural && hasCapital(it));
  return (
    words.every((word) => !word.isOrdinary) &&
    occurrences.filter((it) => !it.isLabel).length > 2 &&
    capitalized.length >= occurrences.length * 0.9
  );
}

/** A rare word of the dictionary that is used without an article, as in "with Skylark". */
function isBorrowedAsName({ words, occurrences }: Phrase, language: string): boolean {
  const isRare = words.length === 1 && words.every((word) => word.rank > RARE_RANK);
  return (
    language === 'en' &&
    isRare &&
    !occurrences.some((it) => it.isPlural || (it.isWhole && followsArticle(it)))
  );
}

/** The base form of a phrase, as its texts usually write it in the middle of a sentence. */
export function spellingOf(phrase: Phrase, language: string): Spelling {
  const forms = baseFormsOf(phrase, language);
  const telling = forms.filter((it) => it.showsCase);
  const usual = commonest(telling.length > 0 ? telling : forms, (it) =>
    language === 'en' ? 1 : 0.4 ** (it.end - it.start),
  );
  const isOrdinary = phrase.words.every((word) => word.isOrdinary || word.class === 'link');
  const text = inSingular(usual, phrase, forms);
  const parts = text.split(' ');
  const witnesses = phrase.occurrences.filter((it) => it.showsCase);
  const capitalized = witnesses.filter(hasCapital).length;
  // "Vue" is a brand, and also the French for "view".
  const isKnownBrand = isBrand(text) && capitalized >= witnesses.length / 2;
  if (ACRONYM.test(text)) {
    // A common word in capitals is shouted, or is a keyword of some code.
    const isShouted = isOrdinary && phrase.words.every((word) => word.rank < 8000) && text.length > 3;
    return isShouted ? { text: text.toLowerCase(), shape: 'plain' } : { text, shape: 'acronym' };
  }
  if (
    parts.length === 1 &&
    CAPITAL.test(text) &&
    (isKnownBrand || (/^[^-]*$/.test(text) && INNER_CAPITAL.test(text)))
  )
    return { text, shape: 'name' };
  if (CAPITALIZES_NOUNS.has(language)) return { text, shape: 'plain' };

  const keepsCapital = capitalized > witnesses.length * 0.7 && (capitalized > 1 || !isOrdinary);
  if (keepsCapital && parts.every((part) => CAPITAL.test(part)))
    return { text, shape: isOrdinary && !isBorrowedAsName(phrase, language) ? 'titled' : 'name' };
  if (keepsCapital) return { text, shape: 'plain' };
  if (parts.length === 1 && isCoined(phrase)) return { text, shape: 'name' };
  const lowered = parts.map((part) =>
    INNER_CAPITAL.test(part) || ACRONYM.test(part) || (parts.length > 1 && isBrand(part))
      ? part
      : part.toLowerCase(),
  );
  return { text: lowered.join(' '), shape: 'plain' };
}

/** A noun that only ever occurs in the plural still has its singular, if the dictionary knows that. */
function inSingular(text: string, { words }: Phrase, forms: readonly Occurrence[]): string {
  const head = words.at(-1);
  if (!head?.isOrdinary || !forms.every((it) => it.isPlural)) return text;
  const start = text.lastIndexOf(' ') + 1;
  // Where only an ending goes, the capitals stay: "CPUs".
  if (text.slice(start).toLowerCase().startsWith(head.key)) return text.slice(0, start + head.key.length);
  return text.slice(0, start + 1) + head.key.slice(1);
}
