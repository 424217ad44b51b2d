import { intlTagOf } from './localeNames.ts';

export const PLURAL_CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
export type PluralType = 'cardinal' | 'ordinal';

/**
 * Each category of a language, with the counts from 0 to 200 that select it.
 * One with no such count is rare: it serves fractions or millions.
 */
export type PluralCategories = ReadonlyMap<string, readonly number[]>;

const cache = new Map<string, PluralCategories | undefined>();

/** Undefined for a language whose rules are not known. */
export function pluralCategories(locale: string, type: PluralType): PluralCategories | undefined {
  const id = `${type} ${locale}`;
  if (!cache.has(id)) cache.set(id, sampleCategories(locale, type));
  return cache.get(id);
}

function sampleCategories(locale: string, type: PluralType): PluralCategories | undefined {
  const tag = intlTagOf(locale);
  if (!tag) return undefined;
  const rules = new Intl.PluralRules(tag, { type });
  const used: string[] = rules.resolvedOptions().pluralCategories;
  const categories = new Map<string, number[]>(
    PLURAL_CATEGORIES.filter((category) => used.includes(category)).map((category) => [category, []]),
  );
  for (let count = 0; count <= 200; count++) categories.get(rules.select(count))?.push(count);
  return categories;
}

/** English "one" needs no number. Russian "one" does, because it also serves 21 and 31. */
export function impliesCount(locale: string, type: PluralType, category: string): boolean {
  const counts = pluralCategories(locale, type)?.get(category);
  if (!counts) return category !== 'other' && category !== 'plural';
  return counts.length > 0 && counts.length <= 2;
}
