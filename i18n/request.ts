import { hasLocale } from 'next-intl';
import { getRequestConfig } from 'next-intl/server';
import { locale as localeSegment } from 'next/root-params';
import { DEFAULT_LOCALE, LOCALES } from './locales.ts';

const CATALOGS = {
  en: async () => (await import('./catalogs/en.ts')).en,
  de: async () => (await import('./catalogs/de.ts')).de,
};

export default getRequestConfig(async () => {
  const requested: unknown = await localeSegment();
  const locale = hasLocale(LOCALES, requested) ? requested : DEFAULT_LOCALE;
  return { locale, messages: await CATALOGS[locale]() };
});
