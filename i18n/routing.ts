import { defineRouting } from 'next-intl/routing';
import { DEFAULT_LOCALE, LOCALES } from './locales.ts';

const ONE_YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export const routing = defineRouting({
  locales: LOCALES,
  defaultLocale: DEFAULT_LOCALE,
  localePrefix: 'always',
  localeCookie: { maxAge: ONE_YEAR_IN_SECONDS },
  // These only serve search engines, and would repeat an invitation's token in a header.
  alternateLinks: false,
});
