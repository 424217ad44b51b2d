import type { KeyPath } from '../formats/Format.ts';
import { PLURAL_CATEGORIES, pluralCategories } from '../locales/pluralCategories.ts';
import type { PluralForm } from './types.ts';

/** Japanese has no use for `item_one`, nor German for `item_few`. A form that only millions reach is optional. */
export function needsKey(locale: string, plural: PluralForm | null, isInSource: boolean): boolean {
  if (!plural) return true;
  const categories = pluralCategories(locale, plural.type);
  // Where the source has a form for zero, it is chosen in every language.
  if (isInSource && plural.category === 'zero') return true;
  if (!categories || !PLURAL_CATEGORIES.includes(plural.category)) return isInSource;
  const counts = categories.get(plural.category);
  return counts !== undefined && (isInSource || counts.length > 0);
}

/** Given a plural's `other` form, the forms that some of these locales need beside it. */
export function siblingPluralForms(
  { path, plural }: { path: KeyPath; plural: PluralForm | null },
  locales: readonly string[],
): { path: KeyPath; plural: PluralForm }[] {
  const name = path.at(-1);
  if (plural?.category !== 'other' || !name?.endsWith('other')) return [];
  return PLURAL_CATEGORIES.filter((category) => category !== 'other')
    .map((category) => ({
      path: [...path.slice(0, -1), name.slice(0, -'other'.length) + category],
      plural: { ...plural, category },
    }))
    .filter((form) => locales.some((locale) => needsKey(locale, form.plural, false)));
}
