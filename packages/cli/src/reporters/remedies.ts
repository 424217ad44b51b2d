import type { RuleId } from '@localens/engine/report';
import type { RuleGroup } from './groupFindings.ts';

const REMEDIES_SHOWN = 2;

/** What to do about a rule's findings. Each fits one line of an 80-column terminal. */
export const REMEDIES: Record<RuleId, string> = {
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
};

export function remediesFor(groups: readonly RuleGroup[]): string[] {
  const remedies = groups.filter(({ severity }) => severity !== 'info').map(({ rule }) => REMEDIES[rule]);
  return [...new Set(remedies)].slice(0, REMEDIES_SHOWN);
}
