import { createI18nCore } from './createI18nCore.ts';
import { resolveConfig } from './resolveConfig.ts';
import type { I18nCore, I18nCoreOptions } from './types.ts';

const cores = new Map<string, I18nCore>();

/**
 * One core, and so one cache, for all callers with the same settings. A `fetch`, `storage` or
 * `staticData` is often written anew at each call, so of those the first caller's are kept.
 */
export function getSharedCore(options: I18nCoreOptions): I18nCore {
  const config = resolveConfig(options);
  const key = JSON.stringify([
    config.cdnBaseUrl,
    config.project,
    config.defaultLocale,
    config.manifestCacheTtlMs,
    config.fetchTimeout,
    config.retryCount,
    config.fallbackAfterMs,
    config.logLevel,
    config.namespaces,
    config.fallbacks,
    !config.fetch,
    !config.storage,
    !config.staticData,
  ]);
  const core = cores.get(key) ?? createI18nCore(options);
  cores.set(key, core);
  return core;
}
