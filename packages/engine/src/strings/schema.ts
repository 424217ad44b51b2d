import { z } from 'zod';
import { syntaxSpecSchema } from '../syntaxes/syntaxSpecSchema.ts';
import {
  MAX_LANGUAGES,
  MAX_SEGMENT_LENGTH,
  MAX_TEXT_LENGTH,
  MAX_TEXTS_PER_PUSH,
  MAX_USAGES_PER_KEY,
} from './limits.ts';
import { TRANSLATION_STATES, UI_ROLES } from './types.ts';

/** Postgres holds no NUL and no half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

export const storable = (maxLength: number): z.ZodString =>
  z.string().max(maxLength).refine(isStorable, 'Remove the NUL character or the broken surrogate pair.');

export const textField = storable(MAX_TEXT_LENGTH);
export const namespaceField = storable(200);
export const pathField = z.array(storable(MAX_SEGMENT_LENGTH)).min(1).max(100);
export const localeField = z
  .string()
  .regex(/^[A-Za-z]{2,8}(?:[-_@][A-Za-z\d]{1,12}){0,4}$/, 'Write a language code, such as de or pt-BR.');

const names = z.array(storable(500)).max(500);
const openNames = z.object({ names, isOpen: z.boolean() });
const remarks = z.array(textField).max(MAX_USAGES_PER_KEY);

export const dialectSchema = z.object({
  library: storable(100),
  syntax: syntaxSpecSchema,
  showsEmptyMessages: z.boolean(),
  showsKeyIfEmpty: z.boolean().optional(),
  tagsAreArguments: z.boolean(),
  globalValues: openNames,
});

const usageSchema = z.object({
  file: storable(2000),
  line: z.int32().nonnegative(),
  component: storable(200).optional(),
  // A role that a newer CLI knows is dropped.
  role: z.enum(UI_ROLES).optional().catch(undefined),
  snippet: storable(500).optional(),
});

const callSchema = z.object({
  rendering: z.enum(['probe', 'raw', 'text', 'rich']),
  values: openNames,
  tags: openNames,
  isRequired: z.boolean(),
});

export const contextSchema = z.object({
  usages: z.array(usageSchema).max(MAX_USAGES_PER_KEY).optional(),
  calls: z.array(callSchema).max(MAX_USAGES_PER_KEY).optional(),
  arguments: names.optional(),
  defaultValues: remarks.optional(),
  description: textField.optional(),
  notes: remarks.optional(),
  maxLength: z.int32().nonnegative().optional(),
  isOrphan: z.boolean().optional(),
  isUniversal: z.boolean().optional(),
  hasPluralForms: z.boolean().optional(),
});

export const pluralSchema = z.object({
  type: z.enum(['cardinal', 'ordinal']),
  category: storable(20),
  sourceArguments: names,
});

const address = { namespace: namespaceField, path: pathField };
const shape = {
  ...address,
  plural: pluralSchema.optional(),
  sourcePath: pathField.optional(),
};

const localKeySchema = z.object({
  ...shape,
  texts: z.record(localeField, textField),
  isJson: z.boolean().optional(),
  context: contextSchema.optional().describe('Left out, the stored context stays.'),
  bases: z.record(localeField, z.string().max(64)).optional(),
});

export const pushSchema = z.object({
  sourceLocale: localeField,
  locales: z.array(localeField).max(MAX_LANGUAGES).describe('Those that the project lacks are added.'),
  dialect: dialectSchema
    .optional()
    .describe('How messages are read. Left out, it stays; at first it is ICU.'),
  dryRun: z.boolean().default(false),
  force: z.boolean().default(false).describe("Replace the server's newer texts. They stay in the history."),
  keys: z.array(localKeySchema).max(MAX_TEXTS_PER_PUSH),
});

const count = z.int().nonnegative();

export const pushResultSchema = z.object({
  languagesAdded: z.array(z.string()),
  keysAdded: count,
  keysRestored: count,
  sourcesChanged: count,
  translationsAdded: count,
  translationsChanged: count,
  outdated: count.describe('Translations whose source text changed.'),
  broken: count.describe('Texts that were stored with an error.'),
  behind: count.describe('Texts that were left out because the server has a newer one.'),
  changes: z
    .array(z.object({ ...address, locale: z.string(), before: z.string().nullable(), after: z.string() }))
    .describe('The first 100 of the texts that were written.'),
  conflicts: z.array(z.object({ ...address, locale: z.string(), local: z.string(), server: z.string() })),
  deleted: z.array(z.object(address)).describe('Keys that were left out because someone deleted them.'),
  removedLanguages: z
    .array(z.string())
    .describe('Languages that were left out because someone removed them.'),
});

export const storedKeySchema = z.object({
  id: z.int(),
  ...shape,
  isJson: z.boolean(),
  isDeleted: z.boolean(),
  isInFiles: z.boolean(),
  texts: z.record(
    z.string(),
    z.object({
      text: z.string().nullable(),
      state: z.enum(TRANSLATION_STATES),
      isOutdated: z.boolean(),
      isPushed: z.boolean(),
      isInFiles: z.boolean(),
      earlier: z.array(z.string()),
    }),
  ),
});

export const storedLanguageSchema = z.object({ code: z.string(), isSource: z.boolean() });

export type Push = z.input<typeof pushSchema>;
export type PushResult = z.infer<typeof pushResultSchema>;
