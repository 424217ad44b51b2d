import { z } from 'zod';
import { isStorable, localeField } from '../../strings/schema.ts';
import { MAX_DEFINITION_LENGTH, MAX_PROHIBITED, MAX_TERM_LENGTH, MAX_TERM_LOCALES } from '../limits.ts';
import { termIdentity } from '../termIdentity.ts';

const phrase = z
  .string()
  .overwrite((text) => text.replaceAll(/[ \t\r\n]+/g, ' ').trim())
  .max(MAX_TERM_LENGTH)
  .refine((text) => termIdentity(text) !== '', 'Write at least one character.')
  .refine(
    (text) => text.isWellFormed() && !/[\p{Cc}\uFFFE\uFFFF]/u.test(text),
    'Remove the control characters.',
  );

const translation = z.object({
  approved: phrase.nullable().default(null),
  prohibited: z.array(phrase).max(MAX_PROHIBITED).default([]),
});

export const glossaryTermSchema = z.object({
  term: phrase,
  definition: z
    .string()
    .trim()
    .max(MAX_DEFINITION_LENGTH)
    .refine(isStorable, 'Remove the control characters.')
    .default(''),
  doNotTranslate: z.boolean().default(false),
  caseSensitive: z.boolean().default(false),
  translations: z
    .record(localeField, translation)
    .refine((all) => Object.keys(all).length <= MAX_TERM_LOCALES, `Give up to ${MAX_TERM_LOCALES} languages.`)
    .default({}),
});
