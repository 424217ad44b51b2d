import { CAPITALIZES_NOUNS } from '../qa/languages/casing.ts';
import { isBrand } from '../text/brands.ts';
import { isCountryName } from '../text/isCountryName.ts';
import type { Corpus, Occurrence, Phrase } from './collectPhrases.ts';
import { followsArticle } from './language/followsArticle.ts';
import { GENERIC_WORDS_BY_LANGUAGE } from './language/plainWords.ts';
import { isUnspaced } from './language/tokenize.ts';
import type { Spelling } from './spellingOf.ts';
import type { TextRole } from './types.ts';

const ROLE_WEIGHTS: Record<TextRole, number> = {
  title: 2,
  heading: 2,
  body: 1,
  message: 1,
  action: 0.7,
  metadata: 0.7,
  navigation: 0.5,
};

/** The rank given to a word that no list has. */
const RAREST = 40_000;

const shareOf = (occurrences: readonly Occurrence[], test: (it: Occurrence) => boolean): number =>
  occurrences.filter(test).length / occurrences.length;

/**
 * How much the texts use a phrase as a noun of its own. Uses inside longer phrases count less, as in the C-value,
 * and so do repeats on one page, so that a word spread over a site beats one that fills a single table.
 */
function usageOf({ occurrences }: Phrase): number {
  const byPage = new Map<number, number>();
  const listedByPage = new Map<number, number>();
  let usage = 0;
  for (const { passage, mayBeVerb, isWhole, isLabel, isListed } of occurrences) {
    const prominence = passage.isMessage
      ? Math.max(1, ROLE_WEIGHTS[passage.role] * 0.7)
      : ROLE_WEIGHTS[passage.role];
    const weight = prominence * (mayBeVerb ? 0.3 : 1) * (isWhole ? 1 : 0.5) * (isLabel ? 2 : 1);
    const pages = isListed ? listedByPage : byPage;
    if (passage.isMessage) usage += weight * Math.sqrt(passage.count);
    else pages.set(passage.document, (pages.get(passage.document) ?? 0) + weight);
  }
  for (const weight of byPage.values()) usage += Math.min(weight, weight ** 0.7);
  for (const weight of listedByPage.values()) usage += Math.min(weight, 2);
  return usage;
}

/** From 0 to 1: how much commoner a word is here than in the language, where Zipf's law gives it 0.1 / rank. */
function keynessOf({ words, occurrences }: Phrase, { wordCount }: Corpus): number {
  const rank = Math.min(RAREST, Math.max(...words.map((word) => word.rank)));
  const ratio = occurrences.length / wordCount / (0.1 / rank);
  return Math.min(1, Math.max(0, Math.log(ratio) / Math.log(200)));
}

/** From 0 to 1: how far the words of a phrase occur together and not apart. */
function cohesionOf({ words, occurrences }: Phrase, { phrases }: Corpus): number {
  const counts = words.flatMap((word) => phrases.get(word.key)?.occurrences.length ?? []);
  return Math.min(1, occurrences.length / (Math.min(...counts, occurrences.length * 50) + 2));
}

/** Subjects get headings and labels. Words that only help to explain them do not. */
function prominenceOf({ occurrences }: Phrase): number {
  const prominent = occurrences.filter(
    ({ passage: { role, text }, isLabel, mayBeVerb }) =>
      isLabel ||
      role === 'title' ||
      role === 'heading' ||
      (role !== 'body' && text.length < 30 && !mayBeVerb),
  );
  return prominent.length === 0 ? 0.65 : Math.min(1.15, 0.8 + 0.1 * Math.log2(prominent.length + 1));
}

/** "(Ada Lovelace, Alan Turing)" and "by Ada Lovelace". */
function isCredit({ passage: { text }, start, end }: Occurrence): boolean {
  if (
    !text
      .slice(start, end)
      .split(' ')
      .every((word) => /^\p{Lu}\p{Ll}/u.test(word))
  )
    return false;
  const before = text.slice(Math.max(0, start - 4), start);
  return (
    before === ' by ' || (/(?:\(|, )$/.test(before) && /^(?:, [^()]*)?\)/.test(text.slice(end, end + 80)))
  );
}

function isPersonOrPlace({ words, occurrences }: Phrase, { text, shape }: Spelling): boolean {
  if (shape === 'acronym' || isBrand(text.split(' ')[0] ?? '')) return false;
  if (words.length > 1 && shareOf(occurrences, isCredit) > 0.6) return true;
  if (shape === 'plain') return false;
  if (isCountryName(text)) return true;
  const mayBeFullName = words.length === 2 && words[0]?.isFirstName === true && !words[1]?.isGeneric;
  // "The Storm Radar" is a thing, though Storm is also a first name.
  return mayBeFullName && shareOf(occurrences, followsArticle) < 0.4;
}

/** What is generic elsewhere may be what this app manages: then it has a list of them, and speaks of them often. */
function isSubjectOfApp({ occurrences }: Phrase): boolean {
  return (
    occurrences.length >= 6 && occurrences.some((it) => it.passage.isMessage && it.isLabel && it.isPlural)
  );
}

function fitOfWord(phrase: Phrase, { shape }: Spelling, corpus: Corpus): number {
  const [word] = phrase.words;
  if (
    word?.class !== 'noun' ||
    word.isFiller ||
    word.key.length < (shape === 'plain' && !isUnspaced(word.key) ? 3 : 2)
  )
    return 0;
  const { occurrences } = phrase;
  if (word.isGeneric) return isSubjectOfApp(phrase) ? 0.45 : 0;
  if (shape === 'name') return 1.3;
  if (shape === 'acronym') return 1;
  // A German verb has its capital only at the start of a sentence.
  const onlyOpens = occurrences.length > 2 && occurrences.every((it) => it.isInitial && !it.isLabel);
  if (onlyOpens && CAPITALIZES_NOUNS.has(corpus.language)) return 0;
  const isGerund = corpus.language === 'en' && word.canBeVerb && word.key.endsWith('ing');
  const isCounted = occurrences.some((it) => it.isPlural && !it.mayBeVerb);
  const asNoun = 1 - shareOf(occurrences, (it) => it.mayBeVerb) * (isCounted ? 0.4 : 0.8);
  const alone = Math.min(1, 0.5 + 1.5 * shareOf(occurrences, (it) => it.isWhole));
  return (0.25 + 0.75 * keynessOf(phrase, corpus)) * asNoun * alone * (isGerund && !isCounted ? 0.7 : 1);
}

function fitOfWords(phrase: Phrase, { shape }: Spelling, corpus: Corpus): number {
  const { words, occurrences } = phrase;
  const whole = shareOf(occurrences, (it) => it.isWhole);
  if (whole === 0 && occurrences.length < 4) return 0;
  if (new Set(words.map((word) => word.key)).size < words.length) return 0;
  const cohesion = cohesionOf(phrase, corpus);
  let fit = 0.75 + 0.65 * Math.sqrt(cohesion);
  if (shape === 'name' || shape === 'titled') fit *= 1.2;
  const hasFiller = corpus.language === 'en' ? words.at(-1)?.isFiller : words.some((word) => word.isFiller);
  // On a site, "the Live View" is a name with its last word. In an app, "the Camera Settings" are a page.
  const isNameOnSite = shape === 'titled' && !occurrences[0]?.passage.isMessage;
  if (hasFiller && !isNameOnSite) fit *= occurrences.length > 1 ? 0.5 : 0;
  if (words.every((word) => word.isGeneric || word.class === 'link')) fit *= 0.7;
  if (occurrences.every((it) => it.mayBeVerb)) fit *= words[0]?.isGeneric ? 0.3 : 0.85;
  if (corpus.language === 'en' && words[0]?.key.endsWith('ed')) fit *= words[0]?.isGeneric ? 0.5 : 0.85;
  return fit * Math.min(1, 0.5 + 1.25 * whole);
}

/** How likely a phrase is a term, by its own texts alone. 0 rules it out. */
export function scorePhrase(phrase: Phrase, spelling: Spelling, corpus: Corpus): number {
  if (isPersonOrPlace(phrase, spelling) || GENERIC_WORDS_BY_LANGUAGE.get(corpus.language)?.has(spelling.text))
    return 0;
  const fit = (phrase.words.length === 1 ? fitOfWord : fitOfWords)(phrase, spelling, corpus);
  return fit && fit * prominenceOf(phrase) * Math.log1p(usageOf(phrase));
}
