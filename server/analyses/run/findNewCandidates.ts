import { createTermFinder } from '@localens/engine/glossary';
import { type Candidate, findCandidates, type TermDocument } from '@localens/engine/terms';

const PROPOSED = 100;
const CONSIDERED = 400;

export interface TermSearch {
  documents: TermDocument[];
  locale: string;
  /** Every text that earlier analyses have been through. */
  earlierTexts: Set<string>;
}

/**
 * The best candidates that new text uses, and lesser ones that the source has never used before. Terms that are
 * decided keep their rank, or each analysis of an unchanged source would bring the next hundred.
 */
export function findNewCandidates({ documents, locale, earlierTexts }: TermSearch): Candidate[] {
  if (earlierTexts.size === 0) return findCandidates({ documents, locale, limit: PROPOSED });

  const ranked = findCandidates({ documents, locale, limit: CONSIDERED });
  const find = createTermFinder(ranked, locale);
  const usedIn = (texts: Iterable<string>): Set<Candidate> =>
    new Set([...texts].flatMap((text) => find(text).map(({ term }) => term)));
  const texts = new Set(documents.flatMap(({ blocks }) => blocks.map(({ text }) => text)));
  const [usedNow, usedBefore] = [
    usedIn([...texts].filter((text) => !earlierTexts.has(text))),
    usedIn(earlierTexts),
  ];
  return ranked
    .filter((candidate, rank) => usedNow.has(candidate) && (rank < PROPOSED || !usedBefore.has(candidate)))
    .slice(0, PROPOSED);
}
