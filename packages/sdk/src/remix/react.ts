'use client';

export { useFormatter, useMessages, useNow, useTimeZone, useTranslations } from 'use-intl';
export { useLocalens as useRemixI18n } from '../react/hooks.ts';
export { useLanguages, useLocale, useLocaleRouter } from './hooks.ts';
export { RemixI18nProvider, type RemixI18nProviderProps } from './RemixI18nProvider.tsx';
export { LanguageSwitcher, LocaleDropdown } from './switchers.tsx';
