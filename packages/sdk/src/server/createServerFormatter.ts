import { createFormatter, type IntlConfig, type Locale } from 'use-intl/core';
import { toIntlLocale } from '../locale/toIntlLocale.ts';

export type Formatter = ReturnType<typeof createFormatter>;

export interface FormatterOptions extends Pick<IntlConfig, 'timeZone' | 'now' | 'onError'> {
  locale: string;
  formats?: NonNullable<IntlConfig['formats']>;
}

/** Formats in UTC unless told otherwise: the server's own zone says nothing about the reader. */
export function createServerFormatter(options: FormatterOptions): Formatter {
  return createFormatter({
    ...options,
    locale: toIntlLocale(options.locale) as Locale,
    timeZone: options.timeZone ?? 'UTC',
    now: options.now ?? new Date(),
  });
}

export async function getFormatter(options: FormatterOptions | string): Promise<Formatter> {
  return createServerFormatter(typeof options === 'string' ? { locale: options } : options);
}
