import { hasLocale } from 'next-intl';
import { getRequestConfig } from 'next-intl/server';
import { locale as localeSegment } from 'next/root-params';
import { loadMessages } from './loadMessages.ts';
import { DEFAULT_LOCALE, LOCALES } from './locales.ts';

export default getRequestConfig(async () => {
  const requested: unknown = await localeSegment();
  const locale = hasLocale(LOCALES, requested) ? requested : DEFAULT_LOCALE;
  return { locale, messages: await loadMessages(locale) };
});
