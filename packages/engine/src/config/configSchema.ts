import { z } from 'zod';
import { LIBRARY_IDS } from '../libraries/registry.ts';
import { isRuleId, RULE_CATEGORIES, SEVERITIES } from '../report/vocabulary.ts';

const text = z.string().trim().min(1);
const texts = z.array(text);
const ruleIds = Object.keys(RULE_CATEGORIES).filter(isRuleId);

export const configSchema = z
  .strictObject({
    $schema: z.string(),
    project: text.describe('The project on the server, as organization/project.'),
    apiUrl: z.url({ protocol: /^https?$/ }).describe('The address of the Localens server.'),
    sourceLanguage: text.describe('The locale that the others are translated from.'),
    targetLanguages: texts.describe('The locales to check. By default, all that have files.'),
    localesPath: text.describe(
      'The folder of locale files, or a pattern such as "i18n/{namespace}.{locale}.json".',
    ),
    library: z.enum(LIBRARY_IDS).describe('The i18n library. By default, the one in package.json.'),
    threshold: z.number().min(0).max(100).describe('The lowest score that passes.'),
    rules: z
      .partialRecord(z.enum(ruleIds), z.enum([...SEVERITIES, 'off']))
      .describe('A severity for all findings of a rule, or "off".'),
    include: texts.describe('Scan only the source files that match these patterns.'),
    exclude: texts.describe('Leave out the files that match these patterns.'),
    translationFunctions: texts.describe('Further functions whose first argument is a key.'),
    ignoreStrings: texts.describe('Text that needs no translation, such as brand names.'),
  })
  .partial();

export type Config = z.infer<typeof configSchema>;
