/** Country codes and retired codes that projects use for a language. */
const ALIASES = new Map([
  ['cn', 'zh'],
  ['cz', 'cs'],
  ['dk', 'da'],
  ['gr', 'el'],
  ['jp', 'ja'],
  ['kz', 'kk'],
  ['ua', 'uk'],
  ['vn', 'vi'],
]);
const LOCALE_SHAPE = /^([a-z]{2,3}|[A-Z]{2})(?:[-_@][A-Za-z\d]{2,8}){0,3}$/;
const VARIANT = /^(?:[a-z]{2,4}|\d{3}|(?:in)?formal|latin|cyrillic|pseudo|valencia)$/i;

let englishNames: Intl.DisplayNames | undefined;
const isKnownLanguage = new Map<string, boolean>();

/** Whether a file or folder name is a locale: `pt-BR`, `pt_br`, `es-419`, `zh_Hans`, `fil`. */
export function isLocaleName(name: string): boolean {
  if (!LOCALE_SHAPE.test(name)) return false;
  const variants = name.split(/[-_@]/).slice(1);
  if (!variants.every((variant) => VARIANT.test(variant))) return false;
  englishNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const language = languageOf(name);
  if (!isKnownLanguage.has(language)) isKnownLanguage.set(language, englishNames.of(language) !== undefined);
  return isKnownLanguage.get(language) === true;
}

export function languageOf(locale: string): string {
  const language = locale.toLowerCase().replace(/[-_@].*/, '');
  return ALIASES.get(language) ?? language;
}

/** One spelling for `pt_BR`, `pt-br` and `pt-BR`. */
export function normalizeLocale(locale: string): string {
  return locale.toLowerCase().replaceAll('_', '-');
}

/** A tag that `Intl` has data for. For any other, it would throw or silently answer in English. */
export function intlTagOf(locale: string): string | undefined {
  const language = languageOf(locale);
  for (const tag of [normalizeLocale(locale).replace(/^[a-z]+/, language), language]) {
    try {
      if (Intl.PluralRules.supportedLocalesOf(tag).length > 0) return tag;
    } catch {
      // A malformed region, as in kab-KAB, still leaves the language to try.
    }
  }
  return undefined;
}
