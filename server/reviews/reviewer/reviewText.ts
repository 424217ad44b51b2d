import {
  CREDITS_PER_POLISHED_WORD,
  MAX_REVIEWED_DOCUMENT_LENGTH,
  MAX_REVIEWED_MESSAGE_LENGTH,
} from '@localens/engine/review';
import type { Database } from '#db/client.ts';
import { reviewScores } from '#db/schema/index.ts';
import type { ProjectAccess } from '../../access/authorize.ts';
import { loadProfile } from '../../analyses/profile.ts';
import { recordTokens } from '../../credits/recordTokens.ts';
import { type Payer, withCredits } from '../../credits/withCredits.ts';
import { AppError } from '../../errors.ts';
import type { CoreServices } from '../../services.ts';
import { brief, termsOf } from './brief.ts';
import { Consultation } from './Consultation.ts';
import { loadReviewGlossary } from './loadReviewGlossary.ts';
import { readRules } from './readRules.ts';
import { requireReviewModels } from './requireReviewModels.ts';
import { reviewParts } from './reviewParts.ts';
import { splitIntoParts } from './splitIntoParts.ts';
import type { Overrides, Review, Subject } from './types.ts';

export interface ReviewOrder extends Subject, Overrides {
  payer: Payer;
  /** Lends its profile, glossary and dialect, and keeps the score. */
  project?: Pick<ProjectAccess['project'], 'id' | 'dialect' | 'qaSettings' | 'glossaryStamp'> | undefined;
  signal?: AbortSignal | undefined;
  /** Runs in the transaction that charges. If it throws, nothing is charged. */
  save?(transaction: Database, review: Review): Promise<void>;
}

function refuseOversized({ item, translatedText }: Subject): void {
  const limit = item.kind === 'message' ? MAX_REVIEWED_MESSAGE_LENGTH : MAX_REVIEWED_DOCUMENT_LENGTH;
  const length = Math.max(item.source.length, translatedText.length);
  if (length <= limit) return;
  const remedy = item.kind === 'message' ? 'Send a document with the sourceType markdown.' : 'Split it.';
  throw new AppError(
    'payload_too_large',
    `The text has ${length} characters, and the limit is ${limit}. ${remedy}`,
  );
}

async function keepScore(
  db: Database,
  { project, targetLocale }: ReviewOrder,
  review: Review,
): Promise<void> {
  if (!project) return;
  await db.insert(reviewScores).values({
    projectId: project.id,
    locale: targetLocale,
    score: review.qualityScore,
    polishedScore: review.polishedScore,
    issueTypes: review.issues.map(({ issueType }) => issueType),
  });
}

/** Diagnoses, polishes and charges, for a caller who is already authorized. A review that fails costs no credits. */
export async function reviewText(services: CoreServices, order: ReviewOrder): Promise<Review> {
  const { db } = services;
  const { payer, project, item, translatedText, targetLocale } = order;
  refuseOversized(order);
  const models = await requireReviewModels(services, payer.organizationId);
  const briefing = brief(order, project && (await loadProfile(db, project.id)));
  const glossary = await loadReviewGlossary(db, order);
  const dialect = order.dialect ?? project?.dialect;
  const rules = await readRules(order, { dialect, glossary, settings: project?.qaSettings });
  const worstCase = rules.words * CREDITS_PER_POLISHED_WORD;
  const whole = { source: item.source, translation: translatedText };

  return withCredits(services, { payer, worstCase, purpose: 'review' }, async (charge) => {
    const consultation = new Consultation(models, order.signal);
    const parts = (item.kind === 'message' ? [whole] : splitIntoParts(whole)).map((part) => ({
      ...briefing,
      glossary: termsOf(part, glossary, targetLocale),
      ...part,
    }));
    try {
      const { rewritten, ...verdict } = await reviewParts(consultation, {
        whole,
        parts,
        keepsRules: rules.allow,
      });
      const words = rules.billedWords(rewritten);
      const price = { words, credits: words * CREDITS_PER_POLISHED_WORD };
      const review = { ...verdict, wordsConsumed: price.credits };
      return await db.transaction(async (transaction) => {
        await order.save?.(transaction, review);
        await keepScore(transaction, order, review);
        let wordsConsumed = 0;
        for (const [model, usage] of consultation.usage) {
          const cost = model === models.full.name ? price : { credits: 0 };
          wordsConsumed += await charge(transaction, { ...cost, usage, model });
        }
        return { ...review, wordsConsumed };
      });
    } catch (error) {
      for (const [model, usage] of consultation.usage)
        await recordTokens(services, { payer, purpose: 'review', usage, model });
      throw error;
    }
  });
}
