import { languageOf } from '../locales/localeNames.ts';
import { collectPassages } from './collectPassages.ts';
import { collectPhrases, spellingAt } from './collectPhrases.ts';
import { evidenceOf } from './evidenceOf.ts';
import { type RankedPhrase, rankPhrases } from './rankPhrases.ts';
import { collectTargets } from './translations/collectTargets.ts';
import { suggestTranslations } from './translations/suggestTranslations.ts';
import type { Candidate, TermDocument, TermKind } from './types.ts';

export interface CandidateSearch {
  documents: readonly TermDocument[];
  /** The language of the documents. */
  locale: string;
  limit: number;
  /** Leaves out a term that has been decided on, in any of the forms that the documents have. */
  isKnown?: (term: string) => boolean;
}

/** The raw score that is reported as 0.5. */
const MIDDLING_SCORE = 1.5;

function kindOf({ shape, phrase }: RankedPhrase): TermKind {
  if (shape === 'name') return 'brand';
  const namesPart = phrase.occurrences.some(
    ({ isLabel, passage }) => isLabel && (passage.isMessage || passage.role === 'action'),
  );
  return shape === 'titled' || (namesPart && phrase.words.length > 1) ? 'feature' : 'domain';
}

/** Finds brand names, feature names and domain terms, the likeliest first. */
export function findCandidates({ documents, locale, limit, isKnown }: CandidateSearch): Candidate[] {
  const language = languageOf(locale);
  const passages = collectPassages(documents);
  const targets = collectTargets(passages, language);
  const chosen: RankedPhrase[] = [];
  for (const ranked of rankPhrases(collectPhrases(passages, language), targets)) {
    if (chosen.length >= limit) break;
    const forms = new Set([ranked.text, ...ranked.phrase.occurrences.map(spellingAt)]);
    if (![...forms].some((form) => isKnown?.(form))) chosen.push(ranked);
  }
  const translatable = chosen.filter((it) => !it.doNotTranslate);
  const suggestions = suggestTranslations(translatable, targets, language);
  return chosen.map((it) => ({
    term: it.text,
    kind: kindOf(it),
    score: Number((it.score / (it.score + MIDDLING_SCORE)).toFixed(3)),
    doNotTranslate: it.doNotTranslate,
    caseSensitive: it.shape === 'name' || it.shape === 'acronym',
    ...evidenceOf(it.phrase),
    suggestions: suggestions.get(it.phrase) ?? {},
  }));
}
