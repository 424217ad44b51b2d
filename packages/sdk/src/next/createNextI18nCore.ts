import { createI18nCore } from '../core/createI18nCore.ts';
import type { Catalog, I18nCore, LoadOptions } from '../core/types.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { CACHE_TAG } from './cacheTag.ts';
import { createCachedFetch, type NextRequestInit } from './createCachedFetch.ts';
import { normalizeConfig } from './normalizeConfig.ts';
import { toRouteLanguages } from './toRouteLanguages.ts';
import type { I18nConfig } from './types.ts';

/** A little longer than the core leaves a failed CDN alone. */
const OUTAGE_SECONDS = 6;

export type NextI18nCore = I18nCore;

/**
 * The core, with Next.js's data cache in charge of freshness. Each call reads the manifest through
 * that cache, which also gives the page being rendered its tag and its lifetime. Only messages are
 * served from memory, and those by their hash, so memory never hides a release.
 */
export function createNextI18nCore(options: I18nConfig): NextI18nCore {
  const { messagesRevalidateSeconds, manifestRevalidateSeconds } = normalizeConfig(options);
  const { fetchTimeout = 5000 } = options;
  let outageEndsAt = 0;

  const core = createI18nCore({
    ...options,
    fetchTimeout,
    // A page may be kept for long, so it waits for a slow answer and takes no older copy.
    fallbackAfterMs: 2 ** 31 - 1,
    manifestCacheTtlMs: 60_000,
    fetch: createCachedFetch(
      options.fetch,
      Math.min(messagesRevalidateSeconds, manifestRevalidateSeconds),
      () => (outageEndsAt = Date.now() + OUTAGE_SECONDS * 1000),
    ),
  });

  async function fresh<T>(read: () => Promise<T>, force = false): Promise<T> {
    const wasDown = !force && Date.now() < outageEndsAt;
    await core.getManifest({ forceRefresh: !wasDown });
    const result = await read();
    // A page lives as long as its shortest-lived fetch. This one, which leaves the process for
    // nowhere, keeps a page that was made of fallbacks from being served for the full time.
    if (wasDown || Date.now() < outageEndsAt) {
      const init: NextRequestInit = { next: { revalidate: OUTAGE_SECONDS, tags: [CACHE_TAG] } };
      await fetch('data:,', init).catch(() => {});
    }
    return result;
  }

  function getCatalog(wanted: string, loadOptions?: LoadOptions): Promise<Catalog> {
    return fresh(async () => {
      const code = (await core.getLocales()).find((candidate) => toIntlLocale(candidate) === wanted);
      const catalog = await core.getCatalog(code ?? wanted, loadOptions);
      return { ...catalog, locale: toIntlLocale(catalog.locale) };
    });
  }

  const getLanguages: I18nCore['getLanguages'] = async () => toRouteLanguages(await fresh(core.getLanguages));

  return {
    ...core,
    getCatalog,
    getLanguages,
    getManifest: ({ forceRefresh } = {}) => fresh(core.getManifest, forceRefresh),
    getMessages: async (locale, loadOptions) => (await getCatalog(locale, loadOptions)).messages,
    getLocales: async () => (await getLanguages()).map(({ code }) => code),
  };
}
