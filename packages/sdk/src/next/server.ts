import type { LanguageOption, LoadOptions, Manifest, Messages } from '../core/types.ts';
import { findLocale } from '../locale/findLocale.ts';
import { getNextCore } from './getNextCore.ts';
import type { I18nConfig } from './types.ts';

export type { LanguageOption, Manifest, ManifestLanguage, Messages } from '../core/types.ts';
export { createNextI18nCore, type NextI18nCore } from './createNextI18nCore.ts';
export { createNextIntlRequestConfig } from './createNextIntlRequestConfig.ts';
export { getFormatter, getTranslations } from './standalone.ts';
export { getManifest as fetchManifest };

export function getManifest(config: I18nConfig, options?: { forceRefresh?: boolean }): Promise<Manifest> {
  return getNextCore(config).getManifest(options);
}

export function getLocales(config: I18nConfig): Promise<string[]> {
  return getNextCore(config).getLocales();
}

export function getManifestLanguages(config: I18nConfig): Promise<LanguageOption[]> {
  return getNextCore(config).getLanguages();
}

export function getMessages(config: I18nConfig, locale: string, options?: LoadOptions): Promise<Messages> {
  return getNextCore(config).getMessages(locale, options);
}

/** The request's locale, else the cookie's (`never`) or the remembered one, else the default. */
export function resolveLocaleFromRequest(
  requestLocale: string | undefined,
  cookieLocale: string | null | undefined,
  cachedLocale: string | null | undefined,
  locales: readonly string[],
  defaultLocale: string,
  localePrefix: I18nConfig['localePrefix'],
): string {
  const wanted = requestLocale || (localePrefix === 'never' ? cookieLocale : cachedLocale);
  return findLocale(wanted, locales) ?? defaultLocale;
}
