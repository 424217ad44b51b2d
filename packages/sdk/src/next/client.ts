'use client';

export type { LanguageOption } from '../core/types.ts';
export type {
  LocaleDropdownItemContext,
  LocaleDropdownItemContext as LocaleDropdownRenderContext,
  LocaleDropdownTriggerContext,
} from '../dropdown/types.ts';
export {
  LocalensProvider,
  LocalensProvider as BetterI18nProvider,
  type LocalensProviderProps,
  type LocalensProviderProps as BetterI18nProviderProps,
} from './LocalensProvider.tsx';
export { LanguageSwitcher, LocaleDropdown, type LocaleDropdownProps } from './switchers.tsx';
export type { ProviderProps } from './types.ts';
export { useLocalePath } from './useLocalePath.ts';
export { useManifestLanguages, type UseManifestLanguagesResult } from './useManifestLanguages.ts';
export { useSetLocale } from './useSetLocale.ts';
