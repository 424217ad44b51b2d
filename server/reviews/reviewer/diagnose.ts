import { GOOD_SCORE, ISSUE_TYPES, type ReviewIssue } from '@localens/engine/review';
import { z } from 'zod';
import { toShortLine } from '../../shorten.ts';
import type { Consultation } from './Consultation.ts';
import { findSegment } from './findSegment.ts';
import { ReviewFailure } from './ReviewFailure.ts';
import type { Briefing, Part } from './types.ts';

const MAX_ISSUES = 30;
const MAX_EXPLANATION_LENGTH = 600;

const SYSTEM = `You review a translation for a software product, as a native speaker of the target language. You get the source, the translation, and what is known about the product, its tone and formality, its glossary and where the text appears. Judge faithfulness, naturalness, register and completeness.

List each real problem once, the worst first. A choice that is merely different from yours is no problem.
- originalSegment: the shortest phrase of the translation that has to change, copied exactly, with any markup in it. For an omission, the phrase beside which the missing words belong. Never quote the source here.
- issueType: false_friend (a word that looks like the source's and means something else), context_error (correct language, but wrong for this product, place or glossary), unnatural_phrasing (reads like a literal translation), register_mismatch (formality or tone), omission (part of the source is missing), other.
- explanation: one sentence, in English.
- suggestedFix: what should stand in place of originalSegment.

Placeholders, tags, plural syntax, code, URLs and terms marked doNotTranslate are meant to stay as they are. With hasWiderSource, the source starts earlier and ends later than the translation, which is no omission.

qualityScore is a whole number from 0 to 100: ${GOOD_SCORE} or more if it can be published as it is, 80 to ${GOOD_SCORE - 1} for flaws that leave the meaning intact, 50 to 79 if a reader would be misled or put off, below 50 if much is wrong. Without issues give ${GOOD_SCORE} or more, and below ${GOOD_SCORE} name at least one.

If earlierReply is given, that reply scored below ${GOOD_SCORE} but named no phrase that stands in the translation. Review it again.`;

// The issues come first, so that the score is written with them in view.
const schema = z.object({
  issues: z.array(
    z.object({
      originalSegment: z.string(),
      issueType: z.enum(ISSUE_TYPES),
      explanation: z.string().transform((text) => toShortLine(text, MAX_EXPLANATION_LENGTH)),
      suggestedFix: z.string(),
    }),
  ),
  // Not every provider takes bounds in a schema.
  qualityScore: z.number().refine((score) => score >= 0 && score <= 100, 'It is not from 0 to 100.'),
});

export interface Diagnosis {
  qualityScore: number;
  issues: ReviewIssue[];
}

/** All that a model gets to see of a part. */
export type Material = Briefing & Part & { glossary?: object[] };

function keepPlaced({ qualityScore, issues }: z.output<typeof schema>, text: string): Diagnosis {
  const placed = new Map<string, ReviewIssue>();
  for (const issue of issues.slice(0, MAX_ISSUES)) {
    const [place] = findSegment(text, issue.originalSegment);
    if (!place) continue;
    const originalSegment = text.slice(place.start, place.end);
    const identity = `${issue.issueType} ${originalSegment}`;
    if (!placed.has(identity)) placed.set(identity, { ...issue, originalSegment });
  }
  return { qualityScore: Math.round(qualityScore), issues: [...placed.values()] };
}

/** The same question as the diagnosis, so that the two scores compare. */
export async function rescore(consultation: Consultation, data: Material): Promise<number> {
  return Math.round((await consultation.ask('fast', { system: SYSTEM, data, schema })).qualityScore);
}

/** A low score without a usable issue is asked about once more. If it stays so, it is reported as it is. */
export async function diagnose(consultation: Consultation, data: Material): Promise<Diagnosis> {
  const earlierReply = await consultation.ask('fast', { system: SYSTEM, data, schema });
  const diagnosis = keepPlaced(earlierReply, data.translation);
  if (diagnosis.qualityScore >= GOOD_SCORE || diagnosis.issues.length > 0) return diagnosis;
  try {
    const reply = await consultation.ask('fast', { system: SYSTEM, data: { ...data, earlierReply }, schema });
    return keepPlaced(reply, data.translation);
  } catch (error) {
    if (error instanceof ReviewFailure) return diagnosis;
    throw error;
  }
}

export function needsPolish({ qualityScore, issues }: Diagnosis): boolean {
  return qualityScore < GOOD_SCORE && issues.length > 0;
}
