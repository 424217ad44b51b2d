'use client';

export { IntlProvider, useFormatter, useMessages, useNow, useTimeZone, useTranslations } from 'use-intl';
export type { LanguageOption, LocalePrefix, Messages } from '../core/types.ts';
export type { LanguageSwitcherProps } from '../dropdown/LanguageSwitcherView.tsx';
export { LocaleDropdownView } from '../dropdown/LocaleDropdownView.tsx';
export type * from '../dropdown/types.ts';
export { getLocaleCookie } from '../paths/localeCookie.ts';
export {
  addLocalePrefix,
  createLocalePath,
  extractLocale,
  getLocaleFromPath,
  hasLocalePrefix,
  type LocaleConfig,
  removeLocalePrefix,
  replaceLocaleInPath,
} from '../paths/localePaths.ts';
export {
  type LocalePaths,
  useLanguages,
  useLocale,
  useLocalens,
  useLocalens as useBetterI18n,
  useLocalePath,
} from './hooks.ts';
export type { LocalensContextValue } from './LocalensContext.ts';
export {
  LocalensProvider,
  LocalensProvider as BetterI18nProvider,
  type LocalensProviderProps,
  type LocalensProviderProps as BetterI18nProviderProps,
} from './LocalensProvider.tsx';
export { LanguageSwitcher, LocaleDropdown } from './switchers.tsx';
