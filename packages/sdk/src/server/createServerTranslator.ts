import {
  createTranslator,
  type IntlConfig,
  type Locale,
  type Messages as AppMessages,
  type NamespaceKeys,
  type NestedKeyOf,
} from 'use-intl/core';
import type { Messages } from '../core/types.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';

export type Namespace = NamespaceKeys<AppMessages, NestedKeyOf<AppMessages>>;

/** Takes the keys that the app has declared in use-intl's `AppConfig`, or any if it has not. */
export type Translator<N extends Namespace = never> = ReturnType<typeof createTranslator<AppMessages, N>>;

export interface TranslatorOptions<N extends Namespace> extends Pick<
  IntlConfig,
  'timeZone' | 'now' | 'formats' | 'onError' | 'getMessageFallback'
> {
  locale: string;
  namespace?: N;
}

export function createServerTranslator<N extends Namespace = never>(
  options: TranslatorOptions<N> & { messages: Messages },
): Translator<N> {
  return createTranslator<AppMessages, N>({
    ...options,
    locale: toIntlLocale(options.locale) as Locale,
    messages: options.messages as AppMessages,
    timeZone: options.timeZone ?? 'UTC',
  });
}
