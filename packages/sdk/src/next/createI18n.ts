import {
  createFormatter,
  createTranslator,
  type Locale,
  type Messages,
  type NamespaceKeys,
  type NestedKeyOf,
} from 'next-intl';
import type { LoadOptions } from '../core/types.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import {
  createBetterI18nMiddleware,
  type I18nMiddleware,
  type I18nMiddlewareConfig,
  type MiddlewareCallback,
} from './createBetterI18nMiddleware.ts';
import type { NextI18nCore } from './createNextI18nCore.ts';
import {
  createNextIntlRequestConfig,
  type RequestConfigLoader,
  type SegmentReader,
} from './createNextIntlRequestConfig.ts';
import { createSeoHelpers, type SeoHelpers } from './createSeoHelpers.ts';
import { getNextCore } from './getNextCore.ts';
import { getTimeZone } from './getTimeZone.ts';
import { normalizeConfig } from './normalizeConfig.ts';
import type { NormalizedConfig, ProviderProps } from './types.ts';
import { withPublishedDefault } from './withPublishedDefault.ts';

export type Namespace = NamespaceKeys<Messages, NestedKeyOf<Messages>>;
export type Translator<N extends Namespace> = ReturnType<typeof createTranslator<Messages, N>>;
export type Formatter = ReturnType<typeof createFormatter>;

export interface I18n
  extends SeoHelpers, Pick<NextI18nCore, 'getManifest' | 'getLocales' | 'getLanguages' | 'getMessages'> {
  config: NormalizedConfig;
  /** The default export for `i18n/request.ts`. */
  requestConfig: RequestConfigLoader;
  /** The same, for static pages: pass the locale's getter from `next/root-params`. */
  createRequestConfig(readSegment: SegmentReader): RequestConfigLoader;
  proxy: I18nMiddleware;
  /** The proxy, by its name before Next.js 16. */
  middleware: I18nMiddleware;
  /** The proxy, with a step of your own once the locale is known. */
  betterMiddleware(callback?: MiddlewareCallback): I18nMiddleware;
  generateStaticParams(): Promise<{ locale: string }[]>;
  /** For a layout, `getStaticProps` or `getServerSideProps`. Its `locale` is the nearest published one. */
  getProviderProps(locale: string, options?: LoadOptions): Promise<ProviderProps>;
  getTranslations<N extends Namespace = never>(locale: string, namespace?: N): Promise<Translator<N>>;
  getFormatter(locale: string): Promise<Formatter>;
}

/** All that a Next.js app needs of one project. It may be imported anywhere, the browser included. */
export function createI18n({ detection, ...settings }: I18nMiddlewareConfig): I18n {
  // The switcher in the browser must write the cookies that the proxy reads.
  const options = {
    ...settings,
    cookieName: detection?.cookieName ?? settings.cookieName,
    explicitCookieName: detection?.explicitCookieName ?? settings.explicitCookieName,
  };
  const config = normalizeConfig(options);
  const { getManifest, getLocales, getLanguages, getMessages, getCatalog } = getNextCore(options);
  const betterMiddleware = (callback?: MiddlewareCallback): I18nMiddleware =>
    createBetterI18nMiddleware({ ...options, detection }, callback);
  const proxy = betterMiddleware();

  return {
    ...createSeoHelpers(config, getLocales),
    config,
    requestConfig: createNextIntlRequestConfig(options),
    createRequestConfig: (readSegment) => createNextIntlRequestConfig(options, readSegment),
    proxy,
    middleware: proxy,
    betterMiddleware,
    getManifest,
    getLocales,
    getLanguages,
    getMessages,
    generateStaticParams: async () => (await getLocales()).map((locale) => ({ locale })),
    async getProviderProps(wanted, loadOptions) {
      const { locale, messages } = await getCatalog(wanted, loadOptions);
      const languages = await getLanguages();
      const locales = languages.map(({ code }) => code);
      return {
        locale,
        messages,
        languages,
        config: withPublishedDefault(config, locales),
        timeZone: getTimeZone(config),
      };
    },
    async getTranslations<N extends Namespace = never>(wanted: string, namespace?: N) {
      const { locale, messages } = await getCatalog(wanted);
      return createTranslator<Messages, N>({
        locale: locale as Locale,
        messages: messages as Messages,
        namespace,
        timeZone: getTimeZone(config),
      });
    },
    getFormatter: async (locale) =>
      createFormatter({ locale: toIntlLocale(locale) as Locale, timeZone: getTimeZone(config) }),
  };
}
