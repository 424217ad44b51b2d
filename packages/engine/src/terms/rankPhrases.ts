import { type Corpus, type Phrase, spellingAt } from './collectPhrases.ts';
import { scorePhrase } from './scorePhrase.ts';
import { type Spelling, spellingOf } from './spellingOf.ts';
import type { Target } from './translations/collectTargets.ts';
import { isLeftUnchanged } from './translations/isLeftUnchanged.ts';

export interface RankedPhrase extends Spelling {
  phrase: Phrase;
  score: number;
  doNotTranslate: boolean;
}

const SHORTLIST = 2000;
const LOWEST_SCORE = 0.4;
const UNCHANGED_BONUS = 1.35;
/** A phrase that has this share of its uses inside one longer term is only a part of that. */
const MOSTLY = 0.7;

const byScore = (one: { score: number }, other: { score: number }): number => other.score - one.score;

/** A single use is enough only for a label, or in an app, which says most things once. */
function isAttested({ occurrences, words }: Phrase): boolean {
  const [first] = occurrences;
  return (
    occurrences.length > 1 || (first?.passage.isMessage === true && (first.isLabel || words.length === 1))
  );
}

/** The capitalized spelling of a term that the texts never write in lower case. */
function onlyCapitalized({ phrase, text }: { phrase: Phrase; text: string }): string | undefined {
  const forms = phrase.occurrences.map(spellingAt);
  return forms.includes(text) ? undefined : forms.find((form) => form.toLowerCase() === text.toLowerCase());
}

function withoutFragments(ranked: readonly RankedPhrase[], { phrases }: Corpus): RankedPhrase[] {
  const scores = new Map(ranked.map((it) => [it.phrase, it.score]));
  const fragments = new Set<Phrase>();
  for (const { phrase, score } of ranked) {
    const keys = phrase.words.map((word) => word.key);
    for (let from = 0; from < keys.length; from++)
      for (let to = from + 1; to <= keys.length - (from === 0 ? 1 : 0); to++) {
        const part = phrases.get(keys.slice(from, to).join(' '));
        if (!part || phrase.occurrences.length < part.occurrences.length * MOSTLY) continue;
        if (score > (scores.get(part) ?? 0) * 0.7) fragments.add(part);
      }
  }
  return ranked.filter((it) => !fragments.has(it.phrase));
}

/** The phrases that may be terms, the likeliest first. */
export function rankPhrases(corpus: Corpus, targets: readonly Target[]): RankedPhrase[] {
  const shortlist = [...corpus.phrases.values()]
    .filter(isAttested)
    .map((phrase) => {
      const spelling = spellingOf(phrase, corpus.language);
      return { ...spelling, phrase, score: scorePhrase(phrase, spelling, corpus) };
    })
    .filter((it) => it.score > 0)
    .toSorted(byScore)
    .slice(0, SHORTLIST);
  const ranked = shortlist.map((it): RankedPhrase => {
    const isUnchanged = isLeftUnchanged(it.text, it.phrase, targets);
    const doNotTranslate = isUnchanged ?? (it.shape === 'name' || it.shape === 'acronym');
    const score = it.score * (isUnchanged && it.shape !== 'acronym' ? UNCHANGED_BONUS : 1);
    // Translations that keep a capitalized word show that it is a name, and those that change it that it is none.
    const text = (isUnchanged && onlyCapitalized(it)) || it.text;
    const isName = doNotTranslate && it.shape !== 'acronym' && /^\p{Lu}|^\p{L}\p{Lu}/u.test(text);
    return {
      ...it,
      text,
      score,
      doNotTranslate,
      shape: isName ? 'name' : it.shape === 'name' ? 'titled' : it.shape,
    };
  });
  return withoutFragments(ranked, corpus)
    .filter((it) => it.score >= LOWEST_SCORE)
    .toSorted(byScore);
}
