import pMap from 'p-map';
import type { Consultation } from './Consultation.ts';
import { diagnose, type Diagnosis, type Material, needsPolish, rescore } from './diagnose.ts';
import { polish, type Polish } from './polish.ts';
import type { Part, Review } from './types.ts';

const PARTS_AT_ONCE = 4;

/** Whether a polished text may stand in for a translation. */
export type RuleCheck = (part: Part, polished: string) => boolean;

type PartReview = Diagnosis & { kept?: Polish & { score: number } };

export type Verdict = Omit<Review, 'wordsConsumed'> & Pick<Polish, 'rewritten'>;

async function reviewPart(
  consultation: Consultation,
  material: Material,
  keepsRules: RuleCheck,
): Promise<PartReview> {
  const diagnosis = await diagnose(consultation, material);
  if (!needsPolish(diagnosis)) return diagnosis;
  const polished = await polish(consultation, material, diagnosis.issues);
  const { text } = polished;
  if (text === material.translation || text.trim() === '' || !keepsRules(material, text)) return diagnosis;
  const newScore = await rescore(consultation, { ...material, translation: text });
  return newScore < diagnosis.qualityScore
    ? diagnosis
    : { ...diagnosis, kept: { ...polished, score: newScore } };
}

/** After a failure no part is begun, but those under way finish, so that their tokens are counted. */
async function reviewEach(
  parts: readonly Material[],
  review: (part: Material) => Promise<PartReview>,
): Promise<PartReview[]> {
  const errors: unknown[] = [];
  const reviews = await pMap(
    parts,
    (part) => (errors.length > 0 ? undefined : review(part).catch((error) => void errors.push(error))),
    { concurrency: PARTS_AT_ONCE },
  );
  if (errors.length > 0) throw errors[0];
  return reviews.filter((it) => it !== undefined);
}

/** A text scores as its worst part does: a mean would let a long document hide a bad page. */
export async function reviewParts(
  consultation: Consultation,
  { whole, parts, keepsRules }: { whole: Part; parts: readonly Material[]; keepsRules: RuleCheck },
): Promise<Verdict> {
  const reviews = await reviewEach(parts, (part) => reviewPart(consultation, part, keepsRules));
  const diagnosis = {
    qualityScore: Math.min(...reviews.map(({ qualityScore }) => qualityScore)),
    issues: reviews.flatMap(({ issues }) => issues),
  };
  const polishedText = parts.map((part, index) => reviews[index]?.kept?.text ?? part.translation).join('');
  // A reference link can have its definition in another part.
  if (polishedText === whole.translation || (parts.length > 1 && !keepsRules(whole, polishedText)))
    return { ...diagnosis, polishedText: whole.translation, polishedScore: null, rewritten: [] };
  return {
    ...diagnosis,
    polishedText,
    polishedScore: Math.min(...reviews.map(({ kept, qualityScore }) => kept?.score ?? qualityScore)),
    rewritten: reviews.flatMap(({ kept }) => kept?.rewritten ?? []),
  };
}
