import { addLocalePrefix } from '../paths/localePaths.ts';
import type { NormalizedConfig } from './types.ts';
import { withPublishedDefault } from './withPublishedDefault.ts';

export interface Alternates {
  canonical: string;
  /** By `hreflang`, with `x-default`. Empty if the address does not name the language. */
  languages: Record<string, string>;
}

export interface SitemapPage {
  path: string;
  lastModified?: string | Date;
  changeFrequency?: 'always' | 'hourly' | 'daily' | 'weekly' | 'monthly' | 'yearly' | 'never';
  priority?: number;
}

export type SitemapEntry = Omit<SitemapPage, 'path'> & {
  url: string;
  alternates: Pick<Alternates, 'languages'>;
};

export interface SeoHelpers {
  /** For `metadata.alternates`. Without `siteUrl`, the addresses are relative to `metadataBase`. */
  getAlternates(locale: string, path: string, siteUrl?: string | URL): Promise<Alternates>;
  /** For `app/sitemap.ts`: each page in each language, linked to the others. */
  getSitemap(siteUrl: string | URL, pages: readonly (string | SitemapPage)[]): Promise<SitemapEntry[]>;
}

export function createSeoHelpers(
  settings: NormalizedConfig,
  getLocales: () => Promise<string[]>,
): SeoHelpers {
  function describe(locale: string, path: string, siteUrl: string | URL, locales: string[]): Alternates {
    const config = withPublishedDefault(settings, locales);
    const base = String(siteUrl).replace(/\/$/, '');
    const address = (code: string): string => base + addLocalePrefix(path, code, config);
    if (config.localePrefix === 'never') return { canonical: address(locale), languages: {} };
    return {
      canonical: address(locale),
      languages: {
        ...Object.fromEntries(locales.map((code) => [code, address(code)])),
        // The address without a prefix is the one at which the proxy picks a language.
        'x-default': base + addLocalePrefix(path, locale, { ...config, localePrefix: 'never' }),
      },
    };
  }

  return {
    getAlternates: async (locale, path, siteUrl = '') => describe(locale, path, siteUrl, await getLocales()),
    async getSitemap(siteUrl, pages) {
      const locales = await getLocales();
      const listed = settings.localePrefix === 'never' ? [settings.defaultLocale] : locales;
      return pages.flatMap((page) => {
        const { path, ...details } = typeof page === 'string' ? { path: page } : page;
        return listed.map((locale) => {
          const { canonical, languages } = describe(locale, path, siteUrl, locales);
          return { ...details, url: canonical, alternates: { languages } };
        });
      });
    },
  };
}
