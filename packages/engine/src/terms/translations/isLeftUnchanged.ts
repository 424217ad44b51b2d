import type { Phrase } from '../collectPhrases.ts';
import type { Target } from './collectTargets.ts';

const SAMPLE = 12;
const CLEAR_MAJORITY = 0.8;
/** Its capitals already speak for a name, and some languages spell even names in their own script. */
const MAJORITY_FOR_NAMES = 0.6;
/** One language may just have borrowed a word, or share it. */
const ENOUGH_LANGUAGES = 4;

/** Whether translators keep a term as it is. Undefined where too few have met it to tell. */
export function isLeftUnchanged(
  term: string,
  { occurrences }: Phrase,
  targets: readonly Target[],
): boolean | undefined {
  const sample = occurrences.filter((it) => it.passage.translations).slice(0, SAMPLE);
  const folded = term.toLowerCase();
  const keeps = new Map<string, boolean>();
  for (const { language, texts } of targets) {
    const translations = sample.flatMap((it) => texts.get(it.passage) ?? []);
    const kept = translations.filter((text) => text.toLowerCase().includes(folded));
    if (translations.length > 0) keeps.set(language, kept.length > translations.length / 2);
  }
  const keeping = [...keeps.values()].filter(Boolean).length;
  if (keeping < keeps.size * (/^\p{Lu}\p{Ll}/u.test(term) ? MAJORITY_FOR_NAMES : CLEAR_MAJORITY))
    return false;
  return keeps.size >= ENOUGH_LANGUAGES ? true : undefined;
}
