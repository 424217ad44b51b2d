import type { RuleGroup } from './groupFindings.ts';

const REMEDIES_SHOWN = 2;

/** What to do about a rule's findings. Each fits one line of an 80-column terminal. */
export const REMEDIES: Record<RuleGroup['rule'], string> = {
  'missing-keys': 'Add the missing keys to the locales that lack them.',
  'namespace-coverage': 'Add the missing namespace files.',
  'placeholder-mismatch': 'Give each translation the placeholders of its source, spelled alike.',
  'message-syntax': 'Repair the messages that cannot be parsed.',
  'plural-forms': 'Add the plural forms that each language needs.',
  'tag-mismatch': 'Give each translation the tags of its source.',
  'empty-translation': 'Fill in the empty translations.',
  'source-identical': 'Translate the texts that are still in the source language.',
  'length-limit': 'Shorten the translations that are over their limit.',
  'length-ratio': 'Check that the translations of unusual length are up to date.',
  'orphan-keys': 'Delete the keys that no code uses.',
  'duplicate-keys': 'Keep one definition of each duplicated key.',
  'naming-consistency': 'Rename the keys that break the naming style of the others.',
  'file-syntax': 'Repair the unreadable locale files: they may hide other faults.',
  'file-encoding': 'Save the locale files as UTF-8.',
  'hardcoded-jsx': 'Move the hardcoded text into the locale files.',
  'hardcoded-attribute': 'Move the hardcoded text into the locale files.',
  'hardcoded-template': 'Move the hardcoded text into the locale files.',
  'hardcoded-constant': 'Move the hardcoded text into the locale files.',
  'locale-ternary': 'Replace the conditions on the locale with messages.',
  'glossary-term': 'Use the wording that the glossary approves, or change the glossary.',
  'inconsistent-translation': 'Translate the same source text the same way.',
  'html-entities': 'Repair the entities, or write their characters.',
  punctuation: 'Punctuate as the source and the language do.',
  capitalization: 'Match the case of the source, or of the project.',
  whitespace: 'Remove stray spaces, and keep those of the source.',
  'number-mismatch': 'Give each translation the numbers of its source.',
  'url-mismatch': 'Give each translation the addresses of its source.',
  'untranslated-text': 'Translate the parts that are still in the source language.',
  mojibake: 'Restore the characters that a wrong encoding garbled.',
  register: 'Address the reader in one way throughout a language.',
  spelling: 'Correct the words, or add them to qa.acceptedWords.',
};

export function remediesFor(groups: readonly RuleGroup[]): string[] {
  const remedies = groups.filter(({ severity }) => severity !== 'info').map(({ rule }) => REMEDIES[rule]);
  return [...new Set(remedies)].slice(0, REMEDIES_SHOWN);
}
