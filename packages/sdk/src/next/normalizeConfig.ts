import { LocalensError } from '../core/LocalensError.ts';
import { resolveConfig } from '../core/resolveConfig.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { DEFAULT_COOKIE_NAME } from '../paths/localeCookie.ts';
import type { I18nConfig, NormalizedConfig } from './types.ts';

/** Checks the settings, fills in the defaults and leaves out what JSON cannot hold. */
export function normalizeConfig(options: I18nConfig): NormalizedConfig {
  const { project, cdnBaseUrl, defaultLocale } = resolveConfig(options);
  const { fetch: _fetch, storage: _storage, staticData: _staticData, ...plain } = options;
  const { localePrefix = 'as-needed', cookieName = DEFAULT_COOKIE_NAME } = options;
  if (!['always', 'as-needed', 'never'].includes(localePrefix)) {
    throw new LocalensError('INVALID_CONFIG', 'Set localePrefix to "always", "as-needed" or "never".');
  }
  const config: NormalizedConfig = {
    ...plain,
    project,
    cdnBaseUrl,
    defaultLocale: toIntlLocale(defaultLocale),
    localePrefix,
    cookieName,
    explicitCookieName: options.explicitCookieName ?? `${cookieName}_explicit`,
    messagesRevalidateSeconds: options.messagesRevalidateSeconds ?? 5,
    manifestRevalidateSeconds: options.manifestRevalidateSeconds ?? 3600,
  };
  // The Pages Router refuses `undefined` in props.
  return JSON.parse(JSON.stringify(config));
}
