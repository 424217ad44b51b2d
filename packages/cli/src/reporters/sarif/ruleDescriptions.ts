import type { RuleId, Severity } from '@localens/engine/report';

/** What each rule reports, and the severity that most of its findings have. */
export const RULE_DESCRIPTIONS: Record<RuleId, [description: string, severity: Severity]> = {
  'missing-keys': ['A locale lacks a key that the source locale has, or that code uses.', 'error'],
  'namespace-coverage': ['A locale has no file for a namespace.', 'error'],
  'placeholder-mismatch': [
    "A message's placeholders differ from its source's or from what code passes.",
    'error',
  ],
  'message-syntax': ['A message cannot be parsed.', 'error'],
  'plural-forms': ['A message lacks a plural form that its language needs.', 'warning'],
  'tag-mismatch': ["A translation's tags differ from its source's.", 'error'],
  'empty-translation': ['A translation is empty.', 'error'],
  'source-identical': ['A translation is still the source text.', 'warning'],
  'length-limit': ['A message is longer than its stated limit.', 'error'],
  'length-ratio': ['A translation is far longer or shorter than its source.', 'info'],
  'orphan-keys': ['No code uses a key.', 'warning'],
  'duplicate-keys': ['A locale file defines a key twice.', 'warning'],
  'naming-consistency': ['A key breaks the naming style of the others.', 'warning'],
  'file-syntax': ['A locale file cannot be loaded.', 'error'],
  'file-encoding': ['A locale file is not in UTF-8.', 'error'],
  'hardcoded-jsx': ['Text in markup is not translated.', 'warning'],
  'hardcoded-attribute': ['The text of an attribute is not translated.', 'warning'],
  'hardcoded-template': ['The text of a toast or an alert is not translated.', 'warning'],
  'hardcoded-constant': ['A constant holds text for users that is not translated.', 'warning'],
  'locale-ternary': ['Text is chosen by comparing the locale.', 'warning'],
};
