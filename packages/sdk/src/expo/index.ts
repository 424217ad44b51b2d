export type { LanguageOption } from '../core/types.ts';
export { getDeviceLocale, getDeviceLocales } from './deviceLocale.ts';
export { type LocaleSwitcher, useLanguages, useLocaleSwitcher } from './hooks.ts';
export { initLocalens, initLocalens as initBetterI18n, type InitLocalensOptions } from './initLocalens.ts';
export {
  LocalensBackend,
  LocalensBackend as BetterI18nBackend,
  type LocalensBackendOptions,
} from './LocalensBackend.ts';
export {
  getLanguages,
  getLanguages as getLanguagesSnapshot,
  refreshLanguages,
  subscribeLanguages,
} from './session.ts';
export { createMemoryStorage, type ItemStorage, storageAdapter } from './storage.ts';
