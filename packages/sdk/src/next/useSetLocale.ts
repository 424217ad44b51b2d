'use client';

// With the extension, since the Pages Router leaves this import to Node.
import { useRouter } from 'next/navigation.js';
import { useCallback } from 'react';
import { getSharedCore } from '../core/getSharedCore.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { serializeLocaleCookie } from '../paths/localeCookie.ts';
import { replaceLocaleInPath } from '../paths/localePaths.ts';
import { isPagesRouter } from './isPagesRouter.ts';
import { type LocaleSettings, useLocaleSettings } from './NextContext.ts';
import { normalizeConfig } from './normalizeConfig.ts';
import type { I18nConfig } from './types.ts';

// Next.js writes this into every bundle. `usePathname` would do, but it suspends a prerendered layout.
// oxlint-disable-next-line no-underscore-dangle -- the name is Next.js's
const BASE_PATH = process.env.__NEXT_ROUTER_BASEPATH ?? '';

/** Only so that the last of several quick choices wins. */
let lastChoice: string | undefined;

export function rememberChoice(config: I18nConfig, locale: string): void {
  const { cookieName, explicitCookieName } = normalizeConfig(config);
  for (const name of [cookieName, explicitCookieName]) document.cookie = serializeLocaleCookie(locale, name);
}

export function useSwitchLocale({ config, locale }: LocaleSettings): (locale: string) => void {
  const router = useRouter();

  return useCallback(
    async (wanted) => {
      const { localePrefix, defaultLocale } = normalizeConfig(config);
      const target = toIntlLocale(wanted);
      lastChoice = target;
      rememberChoice(config, target);
      if (localePrefix === 'never') return router.refresh();

      // The prefix that the path may have now is the page's locale, if that is known.
      const locales = locale
        ? [locale]
        : await getSharedCore(config)
            .getLocales()
            .catch(() => [document.documentElement.lang]);
      if (lastChoice !== target) return;
      // For the bare path, the App Router may remember a redirect to the language that is being left.
      // So the default locale gets a prefix too, which the proxy removes. The Pages Router would
      // come out of that redirect with its route's parameters in the query.
      const { pathname, search, hash } = window.location;
      const paths = { locales, defaultLocale, localePrefix: isPagesRouter() ? localePrefix : 'always' };
      const path = replaceLocaleInPath(pathname.slice(BASE_PATH.length), target, paths);
      router.replace(path + search + hash, { scroll: false });
    },
    [config, locale, router],
  );
}

/** Gives a function that remembers a language and goes to the present page in it. */
export function useSetLocale(config?: I18nConfig): (locale: string) => void {
  return useSwitchLocale(useLocaleSettings({ config }));
}
