// Safe to import in a browser.
export * from './keyNames.ts';
export * from './limits.ts';
export * from './types.ts';
export { DEFAULT_DIALECT } from './defaultDialect.ts';
export { siblingPluralForms, needsKey } from './pluralForms.ts';
export { scriptOf } from '../locales/kinship.ts';
export { isLocaleName, languageOf, normalizeLocale } from '../locales/localeNames.ts';
export { fallbackChainOf } from './fallbackChainOf.ts';
