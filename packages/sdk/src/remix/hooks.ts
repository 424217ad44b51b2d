'use client';

import { useLocation, useNavigate, useRevalidator } from 'react-router';
import type { LanguageOption } from '../core/types.ts';
import { createLocalePath, replaceLocaleInPath } from '../paths/localePaths.ts';
import { type LocalePaths, useLocalens } from '../react/hooks.ts';

export function useLocale(): string {
  return useLocalens().locale;
}

export function useLanguages(): readonly LanguageOption[] {
  return useLocalens().languages;
}

/** Switches language by navigating with React Router. */
export function useLocaleRouter(options: { defaultLocale?: string } = {}): LocalePaths {
  const context = useLocalens();
  const { pathname, search, hash } = useLocation();
  const navigate = useNavigate();
  const revalidate = useLoaderRevalidation();

  const { locale, localePrefix } = context;
  const { defaultLocale = context.defaultLocale } = options;
  const locales = context.languages.map(({ code }) => code);
  const config = { locales: [...locales, locale], defaultLocale, localePrefix };

  async function switchTo(target: string): Promise<void> {
    context.rememberLocale(target);
    const path = replaceLocaleInPath(pathname, target, config);
    // Even to the same path, as that cancels a switch that is under way.
    await navigate(
      { pathname: path, search, hash },
      { replace: path === pathname, preventScrollReset: true },
    );
    // A root loader has no parameter that changed, so the router may not have run it.
    if (target !== locale) await revalidate?.();
  }

  return {
    locale,
    locales,
    defaultLocale,
    isReady: !context.isLoadingLanguages,
    localePath: (path, target = locale) => createLocalePath(config)(path, target),
    navigate: (target) => void switchTo(target),
  };
}

function useLoaderRevalidation(): (() => Promise<void>) | undefined {
  try {
    // oxlint-disable-next-line react/hooks, react/rules-of-hooks -- under one router it always throws, or never
    return useRevalidator().revalidate;
  } catch {
    // <BrowserRouter> has no loaders.
    return undefined;
  }
}
