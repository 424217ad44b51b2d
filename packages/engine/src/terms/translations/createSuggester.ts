import { CAPITALIZES_NOUNS } from '../../qa/languages/casing.ts';
import type { Passage } from '../collectPassages.ts';
import type { Occurrence } from '../collectPhrases.ts';
import { looksInflected } from '../language/looksInflected.ts';
import { VERB_ENDINGS } from '../language/plainWords.ts';
import { skeletonOf } from '../language/skeletonOf.ts';
import { setOf } from '../language/Word.ts';
import type { SuggestedTranslation } from '../types.ts';
import type { Target } from './collectTargets.ts';
import { createRenderingReader, type Rendering } from './createRenderingReader.ts';
import { createTextIndex } from './createTextIndex.ts';

/** A term, and where its source texts have it. */
export interface TermUses {
  text: string;
  wordCount: number;
  /** One in each passage, the shortest passages first. */
  occurrences: readonly Occurrence[];
  /** Whether a passage has the term or a word akin to it. */
  isIn(passage: Passage): boolean;
}

interface Guess {
  stems: string[];
  forms: { rendering: Rendering; occurrence: Occurrence }[];
  /** It is the whole translation of a label that is just the term. */
  isLabel: boolean;
}

interface Verdict extends Guess {
  covered: Occurrence[];
  /** The share of the translations with these words whose source has the term. */
  precision: number;
  score: number;
}

/** Guesses come from this many of the shortest texts, and are tried on all. */
const TEXTS_READ = 10;
const TEXTS_FOR_FORM = 25;
const GUESSES_TRIED = 6;
const MAX_SUGGESTIONS = 3;
/** These seldom make one word of two, so a single word is likely half of a longer term's translation. */
const WITHOUT_COMPOUNDS = setOf('bg ca cs en es fr hr it pl pt ro ru sk sl sr uk');

/** One is part of the other, or they differ only at their ends, as "снимок" and "снимки" do. */
function areAkin(one: string, other: string): boolean {
  const shared = Math.max(4, one.length - 2, other.length - 2);
  return one.includes(other) || other.includes(one) || one.slice(0, shared) === other.slice(0, shared);
}

const overlap = (one: Guess, other: Guess): boolean =>
  one.stems.some((stem) => other.stems.some((it) => areAkin(it, stem)));

/** The same words in another spelling or number. The stemmer cuts the forms of a long word at different places. */
function areVariants(one: Guess, other: Guess, language: string): boolean {
  if (one.stems.length !== other.stems.length) return false;
  return one.stems.every((stem, index) => {
    const [short = '', long = ''] = [stem, other.stems[index] ?? '']
      .map((it) => skeletonOf(it, language))
      .toSorted((a, b) => a.length - b.length);
    return short === long || (short.length >= 5 && long.length - short.length <= 2 && long.startsWith(short));
  });
}

/** A label shows the dictionary form best, and after it a short text whose source has the singular. */
function formOf(forms: Guess['forms'], term: string, language: string): string {
  const weights = new Map<string, number>();
  for (const { rendering, occurrence } of forms) {
    const keepsCase = CAPITALIZES_NOUNS.has(language) || /^\p{Lu}/u.test(term);
    const text = keepsCase
      ? rendering.text
      : rendering.text.replace(/(?<![\p{L}\d])\p{Lu}(?=\p{Ll}+(?!\p{L}))/gu, (capital) =>
          capital === 'İ'
            ? 'i'
            : capital === 'I' && ['az', 'tr'].includes(language)
              ? 'ı'
              : capital.toLowerCase(),
        );
    const place = occurrence.isLabel && rendering.isWhole ? 20 : rendering.isInitial ? 3 : 1;
    const weight = place * (occurrence.isPlural ? 0.04 : 1) * (occurrence.isWhole ? 1 : 0.5);
    const doubt = looksInflected(text.toLowerCase(), language) ? 0.02 : 1;
    weights.set(text, (weights.get(text) ?? 0) + weight * doubt);
  }
  return [...weights].reduce((best, it) => (it[1] > best[1] ? it : best))[0];
}

/** Finds a term's translations into one locale: the words that occur where the source has it, and seldom elsewhere. */
export function createSuggester(target: Target): (term: TermUses) => SuggestedTranslation[] {
  const index = createTextIndex(target);
  const read = createRenderingReader(target.language);

  function mayRender({ stems, text }: Rendering, { wordCount }: TermUses): boolean {
    if (stems.length > wordCount + 2 || VERB_ENDINGS.get(target.language)?.test(text.split(' ')[0] ?? ''))
      return false;
    return (
      stems.length > 1 || wordCount === 1 || text.includes('-') || !WITHOUT_COMPOUNDS.has(target.language)
    );
  }

  function formsOf({ stems, forms, covered }: Verdict): Guess['forms'] {
    const key = stems.join(' ');
    const further = covered.slice(TEXTS_READ, TEXTS_FOR_FORM).flatMap((occurrence) =>
      read(target.texts.get(occurrence.passage) ?? '')
        .filter((rendering) => rendering.key === key)
        .map((rendering) => ({ rendering, occurrence })),
    );
    return [...forms, ...further];
  }

  function guessesIn(occurrences: readonly Occurrence[], term: TermUses): Guess[] {
    const guesses = new Map<string, Guess>();
    for (const occurrence of occurrences.slice(0, TEXTS_READ))
      for (const rendering of read(target.texts.get(occurrence.passage) ?? '')) {
        const isLabel = occurrence.isLabel && rendering.isWhole;
        if (!isLabel && (occurrence.isLabel || !mayRender(rendering, term))) continue;
        const guess = guesses.get(rendering.key) ?? { stems: rendering.stems, forms: [], isLabel };
        guess.forms.push({ rendering, occurrence });
        guess.isLabel ||= isLabel;
        guesses.set(rendering.key, guess);
      }
    return [...guesses.values()];
  }

  function judge(occurrences: readonly Occurrence[], term: TermUses): Verdict[] {
    return guessesIn(occurrences, term)
      .filter((guess) => guess.isLabel || guess.forms.length > 1 || occurrences.length < TEXTS_READ)
      .map((guess) => ({
        guess,
        covered: occurrences.filter((it) =>
          guess.stems.every((stem) => index.foldedOf(it.passage).includes(stem)),
        ),
      }))
      .filter(({ guess, covered }) => guess.isLabel || covered.length > 1)
      .toSorted(
        (a, b) => Number(b.guess.isLabel) - Number(a.guess.isLabel) || b.covered.length - a.covered.length,
      )
      .slice(0, GUESSES_TRIED)
      .map(({ guess, covered }) => {
        const found = index.find(guess.stems);
        const precision = found.filter(term.isIn).length / Math.max(1, found.length);
        const coverage = covered.length / occurrences.length;
        const dice = (2 * precision * coverage) / (precision + coverage || 1);
        // A part of a translation goes with the term as faithfully as the whole does. In a few texts, so may a neighbour.
        const fullness =
          0.06 * Math.min(guess.stems.length, term.wordCount) +
          (covered.length > 4 ? 0.01 : -0.01) * guess.stems.length;
        return { ...guess, covered, precision, score: dice + fullness + (guess.isLabel ? 0.25 : 0) };
      })
      .toSorted((a, b) => b.score - a.score);
  }

  function isSure(best: Verdict, rivals: readonly Verdict[], total: number, isFirst: boolean): boolean {
    if (best.isLabel) return true;
    if (rivals.some((rival) => !overlap(best, rival) && rival.score > best.score - 0.1)) return false;
    const { length } = best.covered;
    if (!isFirst) return length >= Math.max(3, total * 0.1) && best.precision >= 0.75;
    return length >= total * 0.4 && best.precision >= (length > 2 ? 0.6 : 1);
  }

  return (term) => {
    let open = term.occurrences.filter((it) => target.texts.has(it.passage));
    const total = open.length;
    const chosen: Verdict[] = [];
    while (open.length > 0 && chosen.length < MAX_SUGGESTIONS) {
      const [best, ...rivals] = judge(open, term);
      if (!best || !isSure(best, rivals, total, chosen.length === 0)) break;
      const variant = chosen.find((earlier) => areVariants(earlier, best, target.language));
      if (variant) {
        variant.covered.push(...best.covered);
        variant.forms.push(
          ...best.forms.filter(({ occurrence }) => occurrence.isLabel || !occurrence.isPlural),
        );
      }
      // What shares a word with an earlier one is a shortening of it, or an irregular form.
      if (!variant && !chosen.some((earlier) => overlap(earlier, best))) chosen.push(best);
      open = open.filter(
        (it) => !best.covered.includes(it) && !best.forms.some((form) => form.occurrence === it),
      );
    }
    return chosen
      .map((verdict) => ({
        text: formOf(formsOf(verdict), term.text, target.language),
        count: verdict.covered.reduce((sum, it) => sum + it.passage.count, 0),
      }))
      .toSorted((one, other) => other.count - one.count);
  };
}
