import { getSharedCore } from '../core/getSharedCore.ts';
import type { I18nCore, I18nCoreOptions } from '../core/types.ts';
import type { Namespace, Translator } from './createServerTranslator.ts';
import { detectLocaleFromHeaders } from './detectLocaleFromHeaders.ts';
import { getTranslations } from './getTranslations.ts';

export interface ServerI18n extends I18nCore {
  getTranslator<N extends Namespace = never>(locale: string, namespace?: N): Promise<Translator<N>>;
  /** From the cookie `locale`, then `Accept-Language`. */
  detectLocaleFromHeaders(headers: Pick<Headers, 'get'>): Promise<string>;
}

export function createServerI18n(options: I18nCoreOptions): ServerI18n {
  const core = getSharedCore(options);
  return {
    ...core,
    getTranslator: (locale, namespace) => getTranslations({ ...options, locale, namespace }),
    detectLocaleFromHeaders: (headers) => detectLocaleFromHeaders(core, headers),
  };
}
