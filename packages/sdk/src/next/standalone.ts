import type { Locale } from 'next-intl';
import * as nextIntl from 'next-intl/server';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import type { Formatter, Namespace, Translator } from './createI18n.ts';

// These find the project through `i18n/request.ts`, so they work in the App Router only.

export function getTranslations<N extends Namespace = never>(
  locale: string,
  namespace?: N,
): Promise<Translator<N>> {
  return nextIntl.getTranslations<N>({ locale: locale as Locale, namespace });
}

export function getFormatter(locale: string): Promise<Formatter> {
  return nextIntl.getFormatter({ locale: toIntlLocale(locale) as Locale });
}
