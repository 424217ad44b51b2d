import { getSharedCore } from '../core/getSharedCore.ts';
import type { I18nCoreOptions, LanguageOption, Messages } from '../core/types.ts';

export async function getMessages({
  locale,
  ...options
}: I18nCoreOptions & { locale: string }): Promise<Messages> {
  return getSharedCore(options).getMessages(locale);
}

export async function getLocales(options: I18nCoreOptions): Promise<string[]> {
  return getSharedCore(options).getLocales();
}

export async function getLanguages(options: I18nCoreOptions): Promise<LanguageOption[]> {
  return getSharedCore(options).getLanguages();
}

/** Fetches the newest release now. Call it from the handler of the publish webhook. */
export async function revalidate(options: I18nCoreOptions): Promise<void> {
  return getSharedCore(options).revalidate();
}
