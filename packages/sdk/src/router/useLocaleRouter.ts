'use client';

import { useLocation, useRouter } from '@tanstack/react-router';
import { useEffect, useMemo, useRef } from 'react';
import { createLocalePath, extractLocale, replaceLocaleInPath } from '../paths/localePaths.ts';
import { type LocalePaths, useLocalens } from '../react/hooks.ts';

/** Switches language by navigating with TanStack Router, so that loaders run and history is kept. */
export function useLocaleRouter(): LocalePaths {
  const router = useRouter();
  const pathname = useLocation({ select: (location) => location.pathname });
  const context = useLocalens();

  const paths = useMemo<LocalePaths>(() => {
    const { languages, defaultLocale, localePrefix } = context;
    const locales = languages.map(({ code }) => code);
    // Until the languages arrive, the provider's own locale is the one prefix that is known.
    const config = { locales: [...locales, context.locale], defaultLocale, localePrefix };
    const locale =
      localePrefix === 'never' ? context.locale : (extractLocale(pathname, config) ?? defaultLocale);
    const toPath = createLocalePath(config);

    return {
      locale,
      locales,
      defaultLocale,
      isReady: !context.isLoadingLanguages,
      localePath: (path, target = locale) => toPath(path, target),
      navigate(target) {
        context.rememberLocale(target);
        const present = router.latestLocation.pathname;
        const to = replaceLocaleInPath(present, target, config);
        if (to !== present) {
          void router.navigate({
            to,

            search: true,
            hash: true,
            resetScroll: false,
          });
        } else if (target !== (context.pendingLocale ?? context.locale)) {
          // The path does not tell the language here, so no navigation would change it.
          context.setLocale(target);
          void router.invalidate();
        }
      },
    };
  }, [router, pathname, context]);

  // A provider that is given no locale reads the path only once, and would miss Back.
  const { isLocaleDetected, setLocale } = context;
  const followed = useRef(paths.locale);
  useEffect(() => {
    if (isLocaleDetected && paths.locale !== followed.current) setLocale(paths.locale);
    followed.current = paths.locale;
  }, [paths.locale, isLocaleDetected, setLocale]);

  return paths;
}
