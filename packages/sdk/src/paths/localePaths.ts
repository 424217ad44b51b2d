import type { LocalePrefix } from '../core/types.ts';
import { findLocale } from '../locale/findLocale.ts';

export interface LocaleConfig {
  locales: readonly string[];
  defaultLocale: string;
  /** Default: `as-needed`, which leaves the default locale without a prefix. */
  localePrefix?: LocalePrefix;
}

const FIRST_SEGMENT = /^\/([^/?#]*)/;
/** Another site, or a place on the present page. */
const NOT_A_PATH = /^([a-z][a-z\d+.-]*:|\/\/|[?#])/i;

/** The locale that a path starts with, as the project spells it. */
export function extractLocale(path: string, { locales }: Pick<LocaleConfig, 'locales'>): string | null {
  return findLocale(FIRST_SEGMENT.exec(path)?.[1]?.replace('%40', '@'), locales) ?? null;
}

export function getLocaleFromPath(path: string, config: LocaleConfig): string {
  return extractLocale(path, config) ?? config.defaultLocale;
}

export function hasLocalePrefix(path: string, config: Pick<LocaleConfig, 'locales'>): boolean {
  return extractLocale(path, config) !== null;
}

export function removeLocalePrefix(path: string, config: Pick<LocaleConfig, 'locales'>): string {
  return withOneSlash(hasLocalePrefix(path, config) ? path.replace(FIRST_SEGMENT, '') : path);
}

export function addLocalePrefix(path: string, locale: string, config: Omit<LocaleConfig, 'locales'>): string {
  const { defaultLocale, localePrefix = 'as-needed' } = config;
  const rest = withOneSlash(path);
  if (localePrefix === 'never' || (localePrefix === 'as-needed' && findLocale(locale, [defaultLocale])))
    return rest;
  return withOneSlash(locale + rest.replace(/^\/(?=$|[?#])/, ''));
}

/** The same page in another language. The query and the fragment are kept. */
export function replaceLocaleInPath(path: string, locale: string, config: LocaleConfig): string {
  return addLocalePrefix(removeLocalePrefix(path, config), locale, config);
}

/** Makes a function for the targets of links. It leaves those to other sites alone. */
export function createLocalePath(config: LocaleConfig): (path: string, locale?: string) => string {
  return (path, locale = config.defaultLocale) =>
    NOT_A_PATH.test(path) ? path : replaceLocaleInPath(path, locale, config);
}

/** Without its prefix, `/de//example.com` would lead to another site. */
function withOneSlash(path: string): string {
  return path.replace(/^[\s/\\]*/, '/');
}
