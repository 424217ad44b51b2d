'use client';

import { type ComponentProps, type ReactNode, useCallback, useEffect, useMemo, useRef } from 'react';
import { IntlProvider, type Locale } from 'use-intl';
import { getSharedCore } from '../core/getSharedCore.ts';
import type { I18nCoreOptions, LanguageOption, LocalePrefix, Messages } from '../core/types.ts';
import { getDirection } from '../locale/getDirection.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { DEFAULT_COOKIE_NAME, serializeLocaleCookie } from '../paths/localeCookie.ts';
import { detectVisitorLocale } from './detectVisitorLocale.ts';
import { LocalensContext, type LocalensContextValue } from './LocalensContext.ts';
import { useCatalog } from './useCatalog.ts';
import { useLanguageList } from './useLanguageList.ts';
import { useLatest } from './useLatest.ts';
import { useRevalidation } from './useRevalidation.ts';
import { useVisitorTimeZone } from './useVisitorTimeZone.ts';

type IntlProps = Pick<
  ComponentProps<typeof IntlProvider>,
  'timeZone' | 'now' | 'formats' | 'onError' | 'getMessageFallback'
>;

export interface LocalensProviderProps extends Partial<I18nCoreOptions>, IntlProps {
  children: ReactNode;
  /** Without it, the language is read from the path, the cookie or the browser. */
  locale?: string;
  /** The messages of `locale`, from the server. With them, `project` is needed only to switch and refresh. */
  messages?: Messages;
  initialLanguages?: readonly LanguageOption[];
  /** Shown instead of the children until the first messages arrive. */
  fallback?: ReactNode;
  /** Called once a language chosen with `setLocale` is on screen. */
  onLocaleChange?: (locale: string) => void;
  localePrefix?: LocalePrefix;
  /** Remembers the choice in the cookie `locale`, or in the one named. Default: on if `locale` is left out. */
  localeCookie?: boolean | string;
  /** Keeps `lang` and `dir` of `<html>` in step with the language. */
  syncDocument?: boolean;
}

const NO_MESSAGES: Messages = {};

export function LocalensProvider({
  children,
  locale: givenLocale,
  messages,
  initialLanguages,
  fallback,
  onLocaleChange,
  localePrefix = 'as-needed',
  localeCookie = givenLocale === undefined,
  syncDocument,
  timeZone,
  now,
  formats,
  onError,
  getMessageFallback,
  ...options
}: LocalensProviderProps): ReactNode {
  const isStatic = messages && !(options.project ?? options.projectId ?? options.cdnBaseUrl);
  const core = isStatic ? undefined : getSharedCore(options as I18nCoreOptions);
  const cookieName = localeCookie === true ? DEFAULT_COOKIE_NAME : localeCookie || undefined;
  const visitorTimeZone = useVisitorTimeZone();

  const round = useRevalidation(core);
  const { languages, isLoading: isLoadingLanguages } = useLanguageList(core, initialLanguages, round);
  const defaultLocale = options.defaultLocale ?? languages.find(({ isDefault }) => isDefault)?.code ?? 'en';
  const [{ shown, request, isLoading, error }, setLocale] = useCatalog({
    core,
    locale: givenLocale,
    messages,
    defaultLocale,
    round,
    detect: (locales) => detectVisitorLocale({ locales, defaultLocale, localePrefix }, cookieName),
  });
  const locale = shown?.locale ?? givenLocale ?? defaultLocale;
  const intlLocale = useMemo(
    () => toIntlLocale(shown?.formatLocale ?? locale),
    [shown?.formatLocale, locale],
  );

  const rememberLocale = useCallback(
    (chosen: string) => {
      if (cookieName && typeof document !== 'undefined')
        document.cookie = serializeLocaleCookie(chosen, cookieName);
    },
    [cookieName],
  );

  const announced = useRef(shown?.request);
  const latestOnLocaleChange = useLatest(onLocaleChange);
  useEffect(() => {
    if (shown?.request.origin !== 'visitor' || shown.request === announced.current) return;
    announced.current = shown.request;
    rememberLocale(shown.locale);
    latestOnLocaleChange.current?.(shown.locale);
  }, [shown, rememberLocale, latestOnLocaleChange]);

  useEffect(() => {
    if (!syncDocument) return;
    document.documentElement.lang = intlLocale;
    document.documentElement.dir = getDirection(intlLocale);
  }, [syncDocument, intlLocale]);

  const isLocaleDetected = givenLocale === undefined;
  const project = core?.config.project;
  const pendingLocale = isLoading ? request.locale : undefined;
  const context = useMemo<LocalensContextValue>(
    () => ({
      locale,
      pendingLocale,
      setLocale,
      languages,
      isLoadingLanguages,
      isLoadingMessages: isLoading,
      error,
      project,
      defaultLocale,
      localePrefix,
      isLocaleDetected,
      rememberLocale,
    }),
    [
      locale,
      pendingLocale,
      setLocale,
      languages,
      isLoadingLanguages,
      isLoading,
      error,
      project,
      defaultLocale,
      localePrefix,
      isLocaleDetected,
      rememberLocale,
    ],
  );

  return (
    <LocalensContext.Provider value={context}>
      <IntlProvider
        locale={intlLocale as Locale}
        messages={shown?.messages ?? NO_MESSAGES}
        timeZone={timeZone ?? visitorTimeZone}
        now={now}
        formats={formats}
        onError={onError}
        getMessageFallback={getMessageFallback}
      >
        {shown || !isLoading ? children : fallback}
      </IntlProvider>
    </LocalensContext.Provider>
  );
}
