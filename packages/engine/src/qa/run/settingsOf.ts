import type { Config } from '../../config/configSchema.ts';
import type { QaSettings } from '../types.ts';
import { QA_RULES } from '../vocabulary.ts';

export function settingsOf({ rules, formality, glossary, ignoreStrings = [], qa = {} }: Config): QaSettings {
  return {
    rules: Object.fromEntries(QA_RULES.flatMap((rule) => (rules?.[rule] ? [[rule, rules[rule]]] : []))),
    lengths: qa.lengths,
    casing: qa.casing,
    formality,
    acceptedWords: [...(qa.acceptedWords ?? []), ...(glossary?.doNotTranslate ?? []), ...ignoreStrings],
  };
}
