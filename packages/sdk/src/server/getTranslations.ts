import { getSharedCore } from '../core/getSharedCore.ts';
import type { I18nCoreOptions } from '../core/types.ts';
import {
  createServerTranslator,
  type Namespace,
  type Translator,
  type TranslatorOptions,
} from './createServerTranslator.ts';

export async function getTranslations<N extends Namespace = never>(
  options: I18nCoreOptions & TranslatorOptions<N>,
): Promise<Translator<N>> {
  // Plural rules must be those of the messages, which may be the default language's.
  const { locale, messages } = await getSharedCore(options).getCatalog(options.locale);
  return createServerTranslator({ ...options, locale, messages });
}
