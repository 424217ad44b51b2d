// What the CLI and the server send each other to have text translated.
import { z } from 'zod';
import { MAX_LANGUAGES, MAX_TEXT_LENGTH } from '../strings/limits.ts';
import {
  contextSchema,
  dialectSchema,
  localeField,
  pluralSchema,
  storable,
  textField,
} from '../strings/schema.ts';
import { ENGINE_IDS } from './types.ts';

export const MAX_ITEMS_PER_REQUEST = 100;
/** Of all source texts together, so that the longest text fits alone. */
export const MAX_CHARACTERS_PER_REQUEST = MAX_TEXT_LENGTH;
export const MAX_TRANSLATE_BODY_BYTES = 8 * 1024 * 1024;

const itemSchema = z.object({
  kind: z
    .enum(['message', 'sentence'])
    .default('message')
    .describe('A sentence is cut from a document, with numbered marks such as <x1/> and <g2>…</g2>.'),
  name: storable(5000).describe("The key, or the document's path."),
  source: textField,
  isJson: z.boolean().optional(),
  plural: pluralSchema.nullish(),
  context: contextSchema.optional(),
  marks: z.record(storable(20), textField).optional().describe('What each mark of a sentence stands for.'),
  examples: z
    .array(z.object({ source: textField, text: textField }))
    .max(10)
    .optional(),
});

const phrase = storable(500).min(1);

const termSchema = z.object({
  term: phrase,
  definition: storable(5000).default(''),
  doNotTranslate: z.boolean().default(false),
  caseSensitive: z.boolean().default(false),
  translations: z
    .record(
      localeField,
      z.object({ approved: phrase.nullable(), prohibited: z.array(phrase).max(100).default([]) }),
    )
    .default({}),
});

const overridesSchema = z.object({
  context: storable(10_000).optional().describe("About the product, in addition to the project's profile."),
  tone: storable(2000).optional().describe("In addition to the profile's."),
  formality: z
    .record(localeField, z.enum(['formal', 'informal']))
    .optional()
    .describe("By locale or language. It replaces the project's for those that it names."),
  glossary: z
    .array(termSchema)
    .max(5000)
    .optional()
    .describe("In addition to the project's. Where both have a term, this one counts."),
});

/** For `POST …/translate` and `POST …/translate/estimate`. */
export const translateRequestSchema = overridesSchema.extend({
  engine: z.enum(ENGINE_IDS).optional().describe("Left out, the project's default."),
  sourceLocale: localeField,
  targetLocale: localeField,
  dialect: dialectSchema.optional().describe("How messages are read. Left out, the project's way."),
  fresh: storable(100)
    .min(1)
    .optional()
    .describe(
      'Any new value asks the engine again, past the memory and earlier results. The same value resumes for free.',
    ),
  items: z
    .array(itemSchema)
    .max(MAX_ITEMS_PER_REQUEST)
    .refine(
      (items) => items.reduce((sum, { source }) => sum + source.length, 0) <= MAX_CHARACTERS_PER_REQUEST,
      `Send at most ${MAX_CHARACTERS_PER_REQUEST} characters of source text in one request.`,
    ),
});

const count = z.int().nonnegative();

const resultSchema = z.union([
  z.object({
    text: z.string(),
    from: z
      .enum(['memory', 'engine', 'kept'])
      .describe('A kept text was paid for before. Only one from the engine is charged.'),
  }),
  z.object({ problems: z.array(z.string()) }),
]);

export const translateResponseSchema = z.discriminatedUnion('status', [
  z.object({
    status: z.literal('done'),
    engine: z.enum(ENGINE_IDS),
    results: z.array(resultSchema).describe('One for each item, in order.'),
    credits: count.describe('What was charged.'),
  }),
  z
    .object({ status: z.literal('working') })
    .describe('The engine is slow and the work goes on. Send the same request again at once.'),
]);

export const estimateSchema = z.object({
  engine: z.enum(ENGINE_IDS),
  words: count.describe('Of all items.'),
  fromMemory: count.describe('Items that the translation memory answers.'),
  kept: count.describe('Items that were paid for before.'),
  credits: count.describe('The most that translating the rest costs.'),
});

/** For `GET …/translate/engines`, whose query may name a `sourceLocale` and `targetLocales`, with commas. */
export const engineListSchema = z.object({
  default: z.enum(ENGINE_IDS).nullable().describe('The first available one, and never pseudo.'),
  engines: z.array(
    z.object({
      id: z.enum(ENGINE_IDS),
      isAvailable: z.boolean(),
      reason: z
        .enum(['not_connected', 'not_installed', 'not_answering', 'no_languages'])
        .nullable()
        .describe('Why it is not available.'),
      targetLocales: z
        .array(z.string())
        .max(MAX_LANGUAGES)
        .describe("Those of the project's languages that it translates into."),
    }),
  ),
});

export type Overrides = z.output<typeof overridesSchema>;
export type TranslateRequest = z.input<typeof translateRequestSchema>;
export type TranslateResponse = z.infer<typeof translateResponseSchema>;
export type BatchResult = z.infer<typeof resultSchema>;
export type Estimate = z.infer<typeof estimateSchema>;
export type EngineList = z.infer<typeof engineListSchema>;
