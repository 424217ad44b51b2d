import { intlTagOf, normalizeLocale } from '../locales/localeNames.ts';

/**
 * Gives each locale that files name the project's spelling. `de-DE` is the project's `de`, and `zh-Hans` its `zh-CN`,
 * unless the files have both. `de-AT` is another language.
 */
export function matchLocales(named: readonly string[], known: readonly string[]): Map<string, string> {
  const spellings = new Map([...named.toReversed(), ...known].map((it) => [normalizeLocale(it), it]));
  const taken = new Set(named.map(normalizeLocale));
  const free = known
    .filter((locale) => !taken.has(normalizeLocale(locale)))
    .map((locale) => ({ locale, form: likelyFormOf(locale) }));
  return new Map(
    named.map((locale) => {
      const spelling = spellings.get(normalizeLocale(locale)) ?? locale;
      const form = likelyFormOf(locale);
      const [alike, ...others] = known.includes(spelling) ? [] : free.filter((it) => it.form === form);
      return [locale, alike && others.length === 0 ? alike.locale : spelling];
    }),
  );
}

function likelyFormOf(locale: string): string {
  const tag = intlTagOf(locale);
  // A variant that Intl drops, as in sr@latin, still makes it another locale.
  const isWhole = tag?.split('-').length === locale.split(/[-_@]/).length;
  return tag && isWhole ? new Intl.Locale(tag).maximize().toString() : locale;
}
