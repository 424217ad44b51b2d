import { getSharedCore } from '../core/getSharedCore.ts';
import type {
  I18nCore,
  I18nCoreConfig,
  I18nCoreOptions,
  LanguageOption,
  LocalePrefix,
  Messages,
} from '../core/types.ts';
import { DEFAULT_COOKIE_NAME, serializeLocaleCookie } from '../paths/localeCookie.ts';
import { addLocalePrefix, replaceLocaleInPath } from '../paths/localePaths.ts';
import { detectLocaleFromHeaders } from '../server/detectLocaleFromHeaders.ts';

export interface RemixI18nOptions extends I18nCoreOptions {
  localePrefix?: LocalePrefix;
  cookieName?: string;
}

/** What a loader returns for `RemixI18nProvider`. */
export interface RemixI18nData {
  locale: string;
  messages: Messages;
  languages: LanguageOption[];
  defaultLocale: string;
  localePrefix: LocalePrefix;
  localeCookie: string;
}

export interface RemixI18n extends I18nCore {
  config: I18nCoreConfig & Required<Pick<RemixI18nOptions, 'localePrefix' | 'cookieName'>>;
  load(request: Request): Promise<RemixI18nData>;
  /** From the path, the cookie, then `Accept-Language`. */
  detectLocale(request: Request): Promise<string>;
  /** The same as `detectLocale`. */
  getLocaleFromRequest(request: Request): Promise<string>;
  buildLocalePath(path: string, locale: string): string;
  replaceLocaleInPath(path: string, locale: string): Promise<string>;
  /** A value for `Set-Cookie`. */
  getLocaleCookieHeader(locale: string): string;
}

export function createRemixI18n(options: RemixI18nOptions): RemixI18n {
  const { localePrefix = 'as-needed', cookieName = DEFAULT_COOKIE_NAME, ...coreOptions } = options;
  const core = getSharedCore(coreOptions);
  const config = { ...core.config, localePrefix, cookieName };

  function detectLocale({ url, headers }: Request): Promise<string> {
    // React Router asks for the data of `/de` at `/de.data`.
    const pathname = localePrefix === 'never' ? '' : new URL(url).pathname.replace(/\.data$/, '');
    return detectLocaleFromHeaders(core, headers, { pathname, cookieName });
  }

  return {
    ...core,
    config,
    detectLocale,
    getLocaleFromRequest: detectLocale,
    async load(request) {
      const { locale, messages } = await core.getCatalog(await detectLocale(request));
      const languages = await core.getLanguages();
      return {
        locale,
        messages,
        languages,
        defaultLocale: config.defaultLocale,
        localePrefix,
        localeCookie: cookieName,
      };
    },
    buildLocalePath: (path, locale) => addLocalePrefix(path, locale, config),
    replaceLocaleInPath: async (path, locale) =>
      replaceLocaleInPath(path, locale, { ...config, locales: await core.getLocales() }),
    getLocaleCookieHeader: (locale) => serializeLocaleCookie(locale, cookieName),
  };
}
