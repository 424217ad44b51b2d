import { z } from 'zod';
import { dialectSchema, isStorable, pushSchema } from '../strings/schema.ts';
import {
  GOOD_SCORE,
  ISSUE_TYPES,
  MAX_REVIEWED_DOCUMENT_LENGTH,
  MAX_REVIEWED_MESSAGE_LENGTH,
} from './vocabulary.ts';

const anyText = z.string().refine(isStorable, 'Remove the NUL character or the broken surrogate pair.');
const storable = (maxLength: number): z.ZodString => anyText.max(maxLength);

// Its limit depends on the source type, and is the server's to check.
const reviewedText = anyText
  .refine((text) => text.trim() !== '', 'There is no text to review.')
  .describe(
    `At most ${MAX_REVIEWED_MESSAGE_LENGTH} characters for a message, and ${MAX_REVIEWED_DOCUMENT_LENGTH} for Markdown.`,
  );
const language = storable(100).describe('A name, such as German or Deutsch, or a code, such as de or pt-BR.');
const { context: keyContext, plural, isJson } = pushSchema.shape.keys.element.shape;

export const reviewRequestSchema = z.object({
  originalText: reviewedText,
  translatedText: reviewedText,
  sourceLang: language,
  targetLang: language,
  sourceType: z
    .enum(['json', 'arb', 'markdown', 'md', 'mdx'])
    .default('json')
    .describe('json and arb stand for one message, from a file of any format.'),
  context: storable(4000).nullish().describe("What the product is. Left out, the project's profile says."),
  tone: storable(2000).nullish(),
  project: storable(201)
    .regex(/^[^/]+\/[^/]+$/, 'Write it as organization/project.')
    .optional()
    .describe("As organization/project. A project's key implies it."),
  formality: z.enum(['formal', 'informal']).optional(),
  doNotTranslate: z.array(storable(200).min(1)).max(5000).optional().describe("Added to the glossary's."),
  dialect: dialectSchema
    .optional()
    .describe("How messages are read. Left out, it is the project's, or else inferred from the texts."),
  key: storable(4000).optional().describe("The message's key, or the document's path."),
  keyContext: keyContext.describe('What the code says about the key.'),
  plural,
  isJson: isJson.describe('The texts are lists or objects, as compact JSON.'),
});

export const reviewIssueSchema = z.object({
  originalSegment: z.string().describe('A part of translatedText, exactly as it stands there.'),
  issueType: z.enum(ISSUE_TYPES),
  explanation: z.string(),
  suggestedFix: z.string(),
});

export const reviewResponseSchema = z.object({
  qualityScore: z
    .int()
    .min(0)
    .max(100)
    .describe(`Of translatedText. From ${GOOD_SCORE} on, nothing is polished.`),
  issues: z.array(reviewIssueSchema),
  polishedText: z.string().describe('translatedText itself, unless a polish was made and kept.'),
  wordsConsumed: z.int().nonnegative().describe('The credits that were charged.'),
});

export type ReviewRequest = z.input<typeof reviewRequestSchema>;
export type ReviewIssue = z.infer<typeof reviewIssueSchema>;
export type ReviewResponse = z.infer<typeof reviewResponseSchema>;
