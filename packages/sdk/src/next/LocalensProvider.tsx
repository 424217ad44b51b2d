'use client';

import { type Locale, NextIntlClientProvider } from 'next-intl';
import { type ComponentProps, type ReactNode, useEffect, useMemo } from 'react';
import type { Messages } from '../core/types.ts';
import { getDirection } from '../locale/getDirection.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { LocalensContext, type LocalensContextValue } from '../react/LocalensContext.ts';
import { useVisitorTimeZone } from '../react/useVisitorTimeZone.ts';
import { isPagesRouter } from './isPagesRouter.ts';
import { type LocaleSettings, NextContext } from './NextContext.ts';
import { normalizeConfig } from './normalizeConfig.ts';
import { useGivenOrLoadedLanguages } from './useManifestLanguages.ts';
import { rememberChoice, useSwitchLocale } from './useSetLocale.ts';

type IntlProps = Omit<ComponentProps<typeof NextIntlClientProvider>, 'locale' | 'messages'>;

export interface LocalensProviderProps extends LocaleSettings, IntlProps {
  locale: string;
  messages: Messages;
}

/**
 * next-intl's provider, and what the switchers need. Messages only ever come from the server, so
 * Server and Client Components change language together.
 */
export function LocalensProvider({
  config,
  locale: code,
  languages: givenLanguages,
  timeZone = config.timeZone,
  ...intl
}: LocalensProviderProps): ReactNode {
  const locale = toIntlLocale(code);
  const settings = useMemo(
    () => ({ config, locale, languages: givenLanguages }),
    [config, locale, givenLanguages],
  );
  const { languages, isLoading, error } = useGivenOrLoadedLanguages(settings);
  const setLocale = useSwitchLocale(settings);
  const visitorTimeZone = useVisitorTimeZone();

  // The Pages Router does not render `<html>` again when the language changes.
  useEffect(() => {
    const { documentElement: html } = document;
    if (!isPagesRouter() || html.lang === locale) return;
    html.lang = locale;
    html.dir = getDirection(locale);
  }, [locale]);

  const context = useMemo<LocalensContextValue>(() => {
    const { project, defaultLocale, localePrefix } = normalizeConfig(config);
    return {
      locale,
      pendingLocale: undefined,
      setLocale,
      languages,
      isLoadingLanguages: isLoading,
      isLoadingMessages: false,
      error: error ?? undefined,
      project,
      defaultLocale,
      localePrefix,
      rememberLocale: (chosen) => rememberChoice(config, chosen),
    };
  }, [config, locale, setLocale, languages, isLoading, error]);

  return (
    <NextContext.Provider value={settings}>
      <LocalensContext.Provider value={context}>
        <NextIntlClientProvider {...intl} locale={locale as Locale} timeZone={timeZone ?? visitorTimeZone} />
      </LocalensContext.Provider>
    </NextContext.Provider>
  );
}
