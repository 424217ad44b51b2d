import { areVariants } from '../../locales/kinship.ts';
import { normalizeLocale } from '../../locales/localeNames.ts';

/** Which of a file's locales holds the terms. For a project in `en`, that may be `en-US`. */
export function findSourceLocale(named: readonly string[], sourceLocale: string): string | undefined {
  const variants = named.filter((locale) => areVariants(locale, sourceLocale));
  return (
    variants.find((locale) => normalizeLocale(locale) === normalizeLocale(sourceLocale)) ??
    variants.toSorted((a, b) => a.length - b.length)[0]
  );
}
