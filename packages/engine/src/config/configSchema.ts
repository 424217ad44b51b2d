import { z } from 'zod';
import { MAX_TERM_LENGTH } from '../glossary/limits.ts';
import { LIBRARY_IDS } from '../libraries/registry.ts';
import { qaSettingsSchema } from '../qa/settingsSchema.ts';
import { QA_RULES } from '../qa/vocabulary.ts';
import { isRuleId, RULE_CATEGORIES, SEVERITIES } from '../report/vocabulary.ts';
import { localeField } from '../strings/schema.ts';
import { ENGINE_IDS } from '../translate/types.ts';

const text = z.string().trim().min(1);
const texts = z.array(text);
const ruleIds = [...new Set([...Object.keys(RULE_CATEGORIES).filter(isRuleId), ...QA_RULES])];
const qa = qaSettingsSchema.shape;
const wording = text.max(MAX_TERM_LENGTH);
const glossaryEntry = z.strictObject({
  term: wording,
  definition: z.string().optional(),
  doNotTranslate: z.boolean().optional(),
  caseSensitive: z.boolean().optional(),
  translations: z
    .record(
      localeField,
      z.union([wording, z.strictObject({ approved: wording, prohibited: z.array(wording) }).partial()]),
    )
    .optional()
    .describe('By locale or language: the approved translation, or that and the prohibited ones.'),
});

export const configSchema = z
  .strictObject({
    $schema: z.string(),
    project: text.describe('The project on the server, as organization/project.'),
    apiUrl: z.url({ protocol: /^https?$/ }).describe('The address of the Localens server.'),
    sourceLanguage: text.describe('The locale that the others are translated from.'),
    targetLanguages: texts.describe(
      'The locales to check and to translate into. By default, all that have files.',
    ),
    localesPath: text.describe(
      'The folder of locale files, or a pattern such as "i18n/{namespace}.{locale}.json".',
    ),
    markdownPath: text.describe('The folder that has a folder of Markdown files for each language.'),
    engine: z.enum(ENGINE_IDS).describe("What translates. By default, the server's choice."),
    context: text.describe('What the product is, for the engine and the reviewer.'),
    tone: text.describe('How translations should sound, such as "Professional but friendly".'),
    aiReviewer: z.boolean().describe('Review what each run translates, as --review does.'),
    aiReviewerExclude: texts.describe('The languages that are never reviewed, as codes or names.'),
    library: z.enum(LIBRARY_IDS).describe('The i18n library. By default, the one in package.json.'),
    threshold: z.number().min(0).max(100).describe('The lowest score that passes.'),
    rules: z
      .partialRecord(z.enum(ruleIds), z.enum([...SEVERITIES, 'off']))
      .describe('A severity for all findings of a rule, or "off".'),
    include: texts.describe('Scan only the source files that match these patterns.'),
    exclude: texts.describe('Leave out the files that match these patterns.'),
    translationFunctions: texts.describe('Further functions whose first argument is a key.'),
    ignoreStrings: texts.describe('Text that needs no translation, such as brand names.'),
    formality: qa.formality.describe('How each language addresses its reader, such as {"de": "formal"}.'),
    glossary: z
      .strictObject({
        doNotTranslate: texts.describe('Names that stay as they are in every language.'),
        terms: z.array(glossaryEntry).describe('Terms, with their approved and prohibited translations.'),
        file: text.describe('A glossary in CSV or TBX.'),
      })
      .partial(),
    qa: z
      .strictObject({
        threshold: z.number().min(0).max(100).describe('The lowest score of a language that passes.'),
        lengths: qa.lengths.describe('Warning and maximum widths, for keys in which * stands for anything.'),
        casing: qa.casing.describe('The case of headings, buttons and other labels.'),
        acceptedWords: qa.acceptedWords.describe('Words and names that no rule objects to.'),
        dictionaries: texts.describe('Folders of Hunspell dictionaries, for the spelling rule.'),
      })
      .partial()
      .describe('Settings of the qa command.'),
  })
  .partial();

export type Config = z.infer<typeof configSchema>;
