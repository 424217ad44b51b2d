export { createI18nCore } from './core/createI18nCore.ts';
export { LocalensError, type LocalensErrorCode } from './core/LocalensError.ts';
export { mergeMessages } from './core/mergeMessages.ts';
export type * from './core/types.ts';
export { getDirection } from './locale/getDirection.ts';
export { matchLocale } from './locale/matchLocale.ts';
export { normalizeLocale } from './locale/normalizeLocale.ts';
export { parseAcceptLanguage } from './locale/parseAcceptLanguage.ts';
export { toIntlLocale } from './locale/toIntlLocale.ts';
export { buildCountryLocaleMap } from './locale/buildCountryLocaleMap.ts';
export { type DetectedLocale, detectLocale, type LocaleHints } from './locale/detectLocale.ts';
export { getLocaleCookie, serializeLocaleCookie } from './paths/localeCookie.ts';
export {
  addLocalePrefix,
  createLocalePath,
  extractLocale,
  getLocaleFromPath,
  hasLocalePrefix,
  type LocaleConfig,
  removeLocalePrefix,
  replaceLocaleInPath,
} from './paths/localePaths.ts';
