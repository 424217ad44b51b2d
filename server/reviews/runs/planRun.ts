import { loadSyntax } from '@localens/engine/display';
import { CREDITS_PER_POLISHED_WORD, MAX_REVIEWED_MESSAGE_LENGTH } from '@localens/engine/review';
import { DEFAULT_DIALECT } from '@localens/engine/strings';
import { countWords } from '@localens/engine/translate';
import { and, eq, gt, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { keys, reviewScope, translations } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { AppError } from '../../errors.ts';
import { lineField, projectRef } from '../../fields.ts';
import { loadLanguages, requireLanguage } from '../../store/findLanguage.ts';
import type { Language } from '../../store/rows.ts';
import type { Store } from '../../store/withStore.ts';
import { isReviewable } from './reviewable.ts';

const MAX_TEXTS_PER_RUN = 50_000;
/** Counting words holds the event loop, which gets its turn between pages. */
const PAGE_SIZE = 1000;

export const runSettings = z.object({
  languages: z.array(lineField(100)).min(1).max(1000).optional().describe('By default, all but the source.'),
  scope: z
    .enum(reviewScope.enumValues)
    .default('unreviewed')
    .describe(
      'unreviewed: without a review since the text or its source changed. machine: machine-translated.',
    ),
  minWords: z.int().min(1).max(1000).default(1).describe('Shorter translations are left out.'),
});
export const planRunInput = projectRef.extend(runSettings.shape);
export type PlanRunInput = z.infer<typeof planRunInput>;

export const runEstimate = z.object({
  texts: z.int(),
  words: z.int(),
  credits: z.int().describe('The worst case, in which every text is polished.'),
  isCut: z.boolean().describe(`More texts match than the ${MAX_TEXTS_PER_RUN} that one run takes.`),
});
type RunEstimate = z.infer<typeof runEstimate>;

interface Plan {
  languages: Language[];
  tasks: { languageId: number; keyId: number; worstCase: number }[];
  estimate: RunEstimate;
}

async function chooseLanguages(db: Database, projectId: string, codes?: string[]): Promise<Language[]> {
  const all = await loadLanguages(db, projectId);
  const chosen = codes ? [...new Set(codes.map((code) => requireLanguage(all, code)))] : all;
  if (codes && chosen.some(({ isSource }) => isSource))
    throw new AppError('invalid_input', 'The source language has no translations to review. Leave it out.');
  return chosen.filter(({ isSource }) => !isSource);
}

async function* readTexts(db: Database, language: Language, scope: PlanRunInput['scope']) {
  for (let after = 0; ;) {
    const page = await db
      .select({ keyId: keys.id, isJson: keys.isJson, text: sql<string>`${translations.text}` })
      .from(keys)
      .innerJoin(translations, and(eq(translations.keyId, keys.id), eq(translations.languageId, language.id)))
      .where(
        and(
          eq(keys.projectId, language.projectId),
          gt(keys.id, after),
          isReviewable(scope),
          sql`trim(${keys.source}) <> '' and length(${keys.source}) <= ${MAX_REVIEWED_MESSAGE_LENGTH}`,
        ),
      )
      .orderBy(keys.id)
      .limit(PAGE_SIZE);
    yield* page.filter(({ text }) => text.length <= MAX_REVIEWED_MESSAGE_LENGTH);
    const last = page[PAGE_SIZE - 1];
    if (!last) return;
    after = last.keyId;
  }
}

export async function planRun(db: Database, project: Store['project'], input: PlanRunInput): Promise<Plan> {
  const languages = await chooseLanguages(db, project.id, input.languages);
  const syntax = await loadSyntax((project.dialect ?? DEFAULT_DIALECT).syntax);
  const estimate = { texts: 0, words: 0, credits: 0, isCut: false };
  const plan: Plan = { languages, tasks: [], estimate };

  for (const language of languages) {
    for await (const { keyId, isJson, text } of readTexts(db, language, input.scope)) {
      const words = countWords(text, { syntax, locale: language.code, isJson });
      if (words < input.minWords) continue;
      estimate.isCut = estimate.texts === MAX_TEXTS_PER_RUN;
      if (estimate.isCut) return plan;
      const worstCase = words * CREDITS_PER_POLISHED_WORD;
      plan.tasks.push({ languageId: language.id, keyId, worstCase });
      estimate.texts += 1;
      estimate.words += words;
      estimate.credits += worstCase;
    }
  }
  return plan;
}

export async function estimateRun(context: Context, input: PlanRunInput): Promise<RunEstimate> {
  const { project } = await authorizeProject(context, input, 'review.run');
  return (await planRun(context.db, project, input)).estimate;
}
