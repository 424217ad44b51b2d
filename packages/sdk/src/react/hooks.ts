'use client';

import { useContext, useMemo } from 'react';
import { LocalensError } from '../core/LocalensError.ts';
import type { LanguageOption } from '../core/types.ts';
import { createLocalePath } from '../paths/localePaths.ts';
import { LocalensContext, type LocalensContextValue } from './LocalensContext.ts';

export function useLocalens(): LocalensContextValue {
  const context = useContext(LocalensContext);
  if (context) return context;
  throw new LocalensError(
    'MISSING_PROVIDER',
    'Render this component inside <LocalensProvider> or <RemixI18nProvider>.',
  );
}

export function useLocale(): Pick<LocalensContextValue, 'locale' | 'setLocale' | 'error'> & {
  isLoading: boolean;
} {
  const { locale, setLocale, isLoadingMessages, error } = useLocalens();
  return { locale, setLocale, isLoading: isLoadingMessages, error };
}

export function useLanguages(): { languages: readonly LanguageOption[]; isLoading: boolean } {
  const { languages, isLoadingLanguages } = useLocalens();
  return { languages, isLoading: isLoadingLanguages };
}

export interface LocalePaths {
  locale: string;
  locales: string[];
  defaultLocale: string;
  /** A path in the present language, or in the one given. */
  localePath: (path: string, locale?: string) => string;
  /** Goes to the present page in another language. */
  navigate: (locale: string) => void;
  /** The list of languages has arrived. */
  isReady: boolean;
}

/** Paths for an app with no router of ours. Its `navigate` loads the page anew. */
export function useLocalePath(): LocalePaths {
  const { locale, languages, isLoadingLanguages, defaultLocale, localePrefix, rememberLocale } =
    useLocalens();
  return useMemo(() => {
    const locales = languages.map(({ code }) => code);
    const toPath = createLocalePath({ locales: [...locales, locale], defaultLocale, localePrefix });
    return {
      locale,
      locales,
      defaultLocale,
      isReady: !isLoadingLanguages,
      localePath: (path, target = locale) => toPath(path, target),
      navigate(target) {
        rememberLocale(target);
        const { pathname } = window.location;
        const path = toPath(pathname, target);
        if (path === pathname) window.location.reload();
        else window.location.pathname = path;
      },
    };
  }, [locale, languages, isLoadingLanguages, defaultLocale, localePrefix, rememberLocale]);
}
