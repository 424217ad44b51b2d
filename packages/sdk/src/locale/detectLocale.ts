import { findLocale } from './findLocale.ts';
import { matchLocale } from './matchLocale.ts';
import { parseAcceptLanguage } from './parseAcceptLanguage.ts';

export interface LocaleHints {
  availableLocales: readonly string[];
  defaultLocale: string;
  pathLocale?: string | null;
  cookieLocale?: string | null;
  countryCode?: string | null;
  /** From `buildCountryLocaleMap`. */
  countryLocaleMap?: Record<string, string>;
  /** One code, or a whole `Accept-Language` header. */
  headerLocale?: string | null;
}

export interface DetectedLocale {
  locale: string;
  detectedFrom: 'path' | 'cookie' | 'country' | 'header' | 'default';
}

/** The first hint that names an available language: path, cookie, country, then header. */
export function detectLocale(hints: LocaleHints): DetectedLocale {
  const { availableLocales: locales, defaultLocale } = hints;
  const fromCountry = hints.countryLocaleMap?.[hints.countryCode?.toUpperCase() ?? ''];
  const candidates = [
    ['path', findLocale(hints.pathLocale, locales)],
    ['cookie', hints.cookieLocale && matchLocale([hints.cookieLocale], locales)],
    ['country', findLocale(fromCountry, locales)],
    ['header', matchLocale(parseAcceptLanguage(hints.headerLocale), locales)],
  ] as const;
  for (const [detectedFrom, locale] of candidates) {
    if (locale) return { locale, detectedFrom };
  }
  return { locale: findLocale(defaultLocale, locales) ?? defaultLocale, detectedFrom: 'default' };
}
