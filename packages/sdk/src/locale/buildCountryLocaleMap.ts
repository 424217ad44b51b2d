import type { LanguageOption } from '../core/types.ts';

/** Locales by upper-case country code. Of two languages of one country, the first is taken. */
export function buildCountryLocaleMap(languages: readonly LanguageOption[]): Record<string, string> {
  const locales: Record<string, string> = {};
  for (const { code, countryCode } of languages) {
    if (countryCode) locales[countryCode.toUpperCase()] ??= code;
  }
  return locales;
}
