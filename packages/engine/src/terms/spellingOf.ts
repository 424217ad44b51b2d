import { CAPITALIZES_NOUNS } from '../qa/languages/casing.ts';
import { isBrand } from '../text/brands.ts';
import { type Occurrence, type Phrase, spellingAt } from './collectPhrases.ts';

export interface Spelling {
  text: string;
  /** `name`: "PostgreSQL", "Stripe". `titled`: ordinary words that keep their capitals, as "Focus Mode" may. */
  shape: 'name' | 'acronym' | 'titled' | 'plain';
}

const CAPITAL = /\p{Lu}/u;
const INNER_CAPITAL = /[\p{L}\d]\p{Lu}|\p{L}[+#]|\.js/u;
const ACRONYM = /^[\p{Lu}\d/.-]+$/u;

function commonest(occurrences: readonly Occurrence[], weigh: (it: Occurrence) => number): string {
  const weights = new Map<string, number>();
  for (const it of occurrences) weights.set(spellingAt(it), (weights.get(spellingAt(it)) ?? 0) + weigh(it));
  return [...weights].reduce((best, it) => (it[1] > best[1] ? it : best))[0];
}

/** Without a lexicon, the base form is the one that labels use, or else the one that starts sentences. */
function baseFormsOf({ occurrences }: Phrase, language: string): readonly Occurrence[] {
  const tests: ((it: Occurrence) => boolean)[] =
    language === 'en'
      ? [(it) => !it.isPlural]
      : language === 'ru'
        ? [(it) => it.isLabel, (it) => it.start === 0]
        : [];
  return tests.map((test) => occurrences.filter(test)).find((found) => found.length > 0) ?? occurrences;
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
  if (ACRONYM.test(text)) {
    // A common word in capitals is shouted, or is a keyword of some code.
    const isShouted = isOrdinary && phrase.words.every((word) => word.rank < 8000) && text.length > 3;
    return isShouted ? { text: text.toLowerCase(), shape: 'plain' } : { text, shape: 'acronym' };
  }
  if (
    parts.length === 1 &&
    CAPITAL.test(text) &&
    (isBrand(text) || (/^[^-]*$/.test(text) && INNER_CAPITAL.test(text)))
  )
    return { text, shape: 'name' };
  if (CAPITALIZES_NOUNS.has(language)) return { text, shape: 'plain' };

  const witnesses = phrase.occurrences.filter((it) => it.showsCase);
  const capitalized = witnesses.filter((it) => CAPITAL.test(it.passage.text.charAt(it.start))).length;
  const keepsCapital = capitalized > witnesses.length * 0.7 && (capitalized > 1 || !isOrdinary);
  if (keepsCapital && parts.every((part) => CAPITAL.test(part)))
    return { text, shape: isOrdinary ? 'titled' : 'name' };
  if (keepsCapital) return { text, shape: 'plain' };
  const lowered = parts.map((part) =>
    INNER_CAPITAL.test(part) || isBrand(part) ? part : part.toLowerCase(),
  );
  return { text: lowered.join(' '), shape: 'plain' };
}

/** A noun that only ever occurs in the plural still has its singular, if the dictionary knows that. */
function inSingular(text: string, { words }: Phrase, forms: readonly Occurrence[]): string {
  const head = words.at(-1);
  if (!head?.isOrdinary || !forms.every((it) => it.isPlural) || forms.length > 2) return text;
  const start = text.lastIndexOf(' ') + 1;
  return text.slice(0, start + 1) + head.key.slice(1);
}
