import { BETTER_I18N_RULES } from '../report/betterI18nRules.ts';
import { isRuleId } from '../report/vocabulary.ts';
import { type Config, configSchema } from './configSchema.ts';

/** What Localens shares with another tool's settings. A value that does not fit is that tool's business. */
export function adoptSettings(foreign: unknown): Config {
  const settings = asRecord(foreign);
  const lint = asRecord(settings.lint);
  const { workspaceId, projectSlug } = settings;
  const { doNotTranslate } = asRecord(settings.glossary);
  const legacyProject =
    typeof workspaceId === 'string' && typeof projectSlug === 'string'
      ? `${workspaceId}/${projectSlug}`
      : undefined;
  const rules = Object.entries(asRecord(lint.rules ?? settings.rules))
    .map(([name, level]) => [BETTER_I18N_RULES.get(name) ?? name, level] as const)
    .filter(([name]) => isRuleId(name));

  const shared = {
    project: settings.project ?? settings.projectId ?? legacyProject,
    sourceLanguage: settings.sourceLanguage ?? settings.defaultLocale,
    targetLanguages: settings.targetLanguages,
    localesPath: settings.localesPath ?? asRecord(settings.pull).output,
    markdownPath: settings.markdownPath,
    context: settings.context,
    tone: settings.tone,
    aiReviewer: settings.aiReviewer,
    aiReviewerExclude: settings.aiReviewerExclude,
    threshold: settings.threshold,
    rules: rules.length > 0 ? Object.fromEntries(rules) : undefined,
    include: lint.include,
    exclude: lint.exclude,
    translationFunctions: lint.translationFunctions,
    ignoreStrings: lint.ignoreStrings,
    glossary: doNotTranslate === undefined ? undefined : { doNotTranslate },
  };
  const config: Config = {};
  for (const [name, value] of Object.entries(shared)) {
    if (value !== undefined) Object.assign(config, configSchema.safeParse({ [name]: value }).data);
  }
  return config;
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {};
}
