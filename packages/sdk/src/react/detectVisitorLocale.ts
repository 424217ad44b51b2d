import { detectLocale } from '../locale/detectLocale.ts';
import { getLocaleCookie } from '../paths/localeCookie.ts';
import { extractLocale, type LocaleConfig } from '../paths/localePaths.ts';

export function detectVisitorLocale(config: LocaleConfig, cookieName: string | undefined): string {
  const hasPrefix = config.localePrefix !== 'never' && typeof location !== 'undefined';
  return detectLocale({
    availableLocales: config.locales,
    defaultLocale: config.defaultLocale,
    pathLocale: hasPrefix ? extractLocale(location.pathname, config) : null,
    cookieLocale: cookieName && getLocaleCookie(cookieName),
    headerLocale: typeof navigator === 'undefined' ? null : navigator.languages?.join(),
  }).locale;
}
