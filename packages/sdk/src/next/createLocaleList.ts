import { createI18nCore } from '../core/createI18nCore.ts';
import { findLocale } from '../locale/findLocale.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import type { I18nConfig } from './types.ts';

const PROBE_EVERY_MS = 1000;

/** Tells `fr` and `fil` from `faq`. */
function namesLanguage(text: string): boolean {
  if (!/^[a-z]{2,3}(-[a-z\d]{2,8}){0,2}$/i.test(text)) return false;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return toIntlLocale(text) === text && names.of(text.split('-')[0] ?? '') !== undefined;
}

/**
 * The published locales, for the proxy, which has no data cache and hears no webhook. It is given the
 * codes that a request mentions: a language that is not on the list may have been published just now.
 */
export function createLocaleList(options: I18nConfig): (mentioned: string[]) => Promise<string[]> {
  const { staticData, manifestCacheTtlMs = 5000 } = options;
  const core = createI18nCore({ ...options, staticData: undefined });
  let published: string[] | undefined;
  let checkAt = 0;
  let probeAt = 0;
  let patience: Promise<void> | undefined;

  /** Joins a request that is under way. However long it takes, visitors are held up only briefly. */
  function refresh(): Promise<void> {
    checkAt = Date.now() + manifestCacheTtlMs;
    return (patience ??= new Promise((resolve) => {
      const timer = setTimeout(resolve, core.config.fallbackAfterMs);
      void core
        .getManifest({ forceRefresh: true })
        .then(({ languages }) => (published = [...new Set(languages.map(({ code }) => toIntlLocale(code)))]))
        // The core has logged it.
        .catch(() => {})
        .finally(() => {
          patience = undefined;
          clearTimeout(timer);
          resolve();
        });
    }));
  }

  return async (mentioned) => {
    const unknown = mentioned.filter((code) => !findLocale(code, published ?? []) && namesLanguage(code));
    const isUnsure = !published || unknown.length > 0;
    if (isUnsure && Date.now() >= probeAt) {
      probeAt = Date.now() + PROBE_EVERY_MS;
      await refresh();
    } else if (Date.now() >= checkAt) await refresh();
    else if (isUnsure) await patience;
    if (published) return published;

    // Without a manifest, any language that is asked for may still have its pages in the cache.
    const bundle = typeof staticData === 'function' ? await staticData() : staticData;
    const bundled = [core.config.defaultLocale, ...Object.keys(bundle ?? {})].map(toIntlLocale);
    return [...new Set([...bundled, ...unknown.filter((code) => !findLocale(code, bundled))])];
  };
}
