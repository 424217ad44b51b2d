export type {
  LanguageOption,
  LocalePrefix,
  Manifest,
  Manifest as ManifestResponse,
  ManifestLanguage,
  Messages,
} from '../core/types.ts';
export { BetterI18nProvider, LocalensProvider, useManifestLanguages, useSetLocale } from './client.ts';
export type { BetterI18nProviderProps } from './client.ts';
export { createI18n, type I18n } from './createI18n.ts';
export { createNextI18nCore } from './createNextI18nCore.ts';
export type { RevalidateHandlerOptions, WebhookPayload } from './createRevalidateHandler.ts';
export type { Alternates, SitemapEntry, SitemapPage } from './createSeoHelpers.ts';
export * from './proxy.ts';
export { getFormatter, getTranslations } from './standalone.ts';
export type { I18nConfig, NormalizedConfig, ProviderProps } from './types.ts';
