import { intlTagOf } from '../locales/localeNames.ts';
import { PLURAL_CATEGORIES, pluralCategories } from '../locales/pluralCategories.ts';
import type { PluralForm } from '../strings/types.ts';

const RARE_COUNTS = [1000, 1_000_000, 1.5, 0.1];

/** The numbers up to 200 that choose a form. For a form that has none, larger ones and fractions. */
export function countsOfForm(
  locale: string,
  { type, category }: Pick<PluralForm, 'type' | 'category'>,
): readonly number[] {
  const categories = pluralCategories(locale, type);
  // i18next once called the second of two forms "plural".
  const name = category === 'plural' && categories?.size === 2 ? 'other' : category;
  const counts = categories?.get(name);
  if (!counts) return name === 'zero' ? [0] : [];
  if (counts.length > 0) return counts;
  const rules = new Intl.PluralRules(intlTagOf(locale), { type });
  return RARE_COUNTS.filter((count) => rules.select(count) === name);
}

/** The forms that a translation should have: those of whole counts, and `other`. */
export function commonForms(locale: string, type: PluralForm['type']): string[] {
  const categories = pluralCategories(locale, type);
  if (!categories) return ['one', 'other'];
  return PLURAL_CATEGORIES.filter((form) => form === 'other' || categories.get(form)?.length);
}
