import {
  CODE_PAGES,
  COLUMN_ROLES,
  FILE_PROBLEMS,
  MAX_IMPORT_BYTES,
  MAX_IMPORT_FILES,
  OBSTACLES,
} from '@localens/engine/exchange/vocabulary';
import { localeField, namespaceField } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import { lineField } from '../fields.ts';

/** Base64 takes four bytes for three, and the settings need some room. */
export const MAX_IMPORT_BODY_BYTES = MAX_IMPORT_BYTES * 1.5;

const column = z.object({ role: z.enum(COLUMN_ROLES), locale: localeField.optional() });

const file = z.object({
  name: lineField(1000).describe('With its folders, as in de/common.json. The extension tells the format.'),
  content: z.base64().describe("The file's bytes, in Base64."),
  encoding: z.enum(CODE_PAGES).optional().describe('For a file that is not in Unicode.'),
  locale: localeField.optional(),
  namespace: namespaceField.optional(),
  columns: z.array(column).max(2000).optional().describe('What the columns of a CSV file hold, in order.'),
});

export const importBody = z.object({
  files: z.array(file).min(1).max(MAX_IMPORT_FILES),
  existing: z
    .enum(['keep', 'replace-outdated', 'replace'])
    .default('keep')
    .describe('What becomes of a translation that differs from the file.'),
  addKeys: z.boolean().default(false).describe('Always on for a project without keys.'),
  addLanguages: z.boolean().default(false).describe('Always on for a project without keys.'),
  updateSources: z.boolean().default(false).describe('Replace source texts that differ from the file.'),
  takeStates: z
    .boolean()
    .default(false)
    .describe('Review and approve, in your name, what the file marks so.'),
  sourceLanguage: localeField.optional().describe('For a project that has none yet.'),
  asOf: z
    .int()
    .nonnegative()
    .optional()
    .describe(
      'From the preview. A text that changed since stays, and the imported one is kept as a conflict.',
    ),
});
export type ImportRequest = z.infer<typeof importBody>;

const skipReason = z.enum([
  ...OBSTACLES,
  'kept',
  'source_kept',
  'changed_meanwhile',
  'empty',
  'duplicate',
  'unknown_key',
  'no_source',
  'ambiguous_key',
  'deleted_key',
  'key_in_the_way',
  'unknown_language',
  'removed_language',
  'unknown_codes',
  'not_text',
]);
export type SkipReason = z.infer<typeof skipReason>;

const count = z.int().nonnegative();

const item = z.object({
  key: z.string(),
  file: z.string(),
  line: count,
  before: z.string().nullable(),
  after: z.string(),
  reason: skipReason.optional(),
  isOutdated: z.boolean(),
  errors: z.array(z.object({ rule: z.string(), message: z.string() })),
});
export type ImportItem = z.infer<typeof item>;

const group = z.object({
  count,
  items: z.array(item).describe('The first of them, with long texts cut short.'),
});

const languageResult = z.object({
  code: z.string(),
  isSource: z.boolean(),
  isNew: z.boolean(),
  added: group,
  changed: group,
  skipped: group,
  broken: group.describe(
    'Those of the added and changed that have a QA error. They are stored all the same.',
  ),
  unchanged: count,
  reasons: z.partialRecord(skipReason, count),
});
export type LanguageResult = z.infer<typeof languageResult>;

const fileResult = z.object({
  name: z.string(),
  format: z.string().optional(),
  keys: count,
  encoding: z.enum(CODE_PAGES).optional(),
  locale: z.string().optional(),
  namespace: z.string().optional(),
  columns: z
    .array(z.object({ header: z.string(), role: column.shape.role, locale: z.string().optional() }))
    .optional(),
  problem: z
    .object({ code: z.enum(FILE_PROBLEMS), message: z.string(), line: count.optional(), detail: z.string() })
    .optional(),
});

export const importResult = z.object({
  asOf: count,
  files: z.array(fileResult).describe('How each was read.'),
  sourceLanguage: z.string().nullable(),
  syntax: z.string().optional().describe("The message syntax that was guessed for a project's first keys."),
  keysAdded: count,
  outdated: count.describe('Translations that are outdated through this import.'),
  states: z.object({
    marked: count.describe('Translations that the files mark as reviewed or approved.'),
    taken: count,
    awaitingApprover: count,
    blocked: count,
  }),
  languages: z.array(languageResult),
});
export type ImportResult = z.infer<typeof importResult>;
