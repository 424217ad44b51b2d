import type { Passage } from '../collectPassages.ts';
import type { Phrase } from '../collectPhrases.ts';
import { createStemmer } from '../language/createStemmer.ts';
import type { TermEvidence } from '../types.ts';
import type { Target } from './collectTargets.ts';
import { createSuggester, type TermUses } from './createSuggester.ts';

const MAX_PASSAGES = 200;

function usesOf(text: string, { words, occurrences }: Phrase, stem: (word: string) => string): TermUses {
  const byPassage = new Map(occurrences.map((it) => [it.passage, it]));
  const stems = words.map((word) => stem(word.key));
  const akin = new Map<Passage, boolean>();
  return {
    text,
    wordCount: words.length,
    occurrences: [...byPassage.values()]
      .filter((it) => it.passage.translations && (it.isLabel || !it.mayBeVerb || words.length > 1))
      .toSorted((one, other) => one.passage.text.length - other.passage.text.length)
      .slice(0, MAX_PASSAGES),
    isIn(passage) {
      if (byPassage.has(passage)) return true;
      const isAkin = akin.get(passage) ?? stems.every((it) => passage.text.toLowerCase().includes(it));
      akin.set(passage, isAkin);
      return isAkin;
    },
  };
}

/** For each term, its translations by locale. One locale at a time is indexed, which bounds the memory. */
export function suggestTranslations(
  terms: readonly { text: string; phrase: Phrase }[],
  targets: readonly Target[],
  sourceLanguage: string,
): Map<Phrase, TermEvidence['suggestions']> {
  const stem = createStemmer(sourceLanguage);
  const entries = terms.map(({ text, phrase }) => {
    const found: [string, TermEvidence['suggestions'][string]][] = [];
    return { phrase, uses: usesOf(text, phrase, stem), found };
  });
  for (const target of targets) {
    const suggest = createSuggester(target);
    for (const { uses, found } of entries) {
      const suggestions = suggest(uses);
      if (suggestions.length > 0) found.push([target.locale, suggestions]);
    }
  }
  return new Map(entries.map(({ phrase, found }) => [phrase, Object.fromEntries(found)]));
}
