import type { RuleId } from './vocabulary.ts';

/** Our rules for those of Better i18n whose level we take over from its settings. Its reports name more. */
export const BETTER_I18N_RULES: ReadonlyMap<string, RuleId> = new Map([
  ['missing-translations', 'missing-keys'],
  ['jsx-text', 'hardcoded-jsx'],
  ['jsx-attribute', 'hardcoded-attribute'],
  ['toast-message', 'hardcoded-template'],
  ['string-variable', 'hardcoded-constant'],
  ['ternary-locale', 'locale-ternary'],
]);
