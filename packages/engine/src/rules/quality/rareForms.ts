import { PLURAL_CATEGORIES, pluralCategories } from '../../locales/pluralCategories.ts';
import type { MessageInput, Verdict } from '../Rule.ts';

/** A fault in a plural key that no whole count up to 200 selects, such as French `_many` or Japanese `_one`. */
export function softenForRareForm(verdict: Verdict, { plural, locale }: MessageInput): Verdict {
  // i18next takes `_zero` for a count of 0 in every language.
  if (!plural || plural.category === 'zero' || !PLURAL_CATEGORIES.includes(plural.category)) return verdict;
  const categories = pluralCategories(locale, plural.type);
  const counts = categories?.get(plural.category);
  if (!categories || counts?.length) return verdict;
  const reach = counts ? 'uses this form only for fractions or very large counts' : 'never uses this form';
  return { severity: 'info', message: `${verdict.message} But ${locale} ${reach}.` };
}
