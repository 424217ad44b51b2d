import { LocalensError } from './LocalensError.ts';
import type { I18nCoreConfig, I18nCoreOptions } from './types.ts';

export function resolveConfig(options: I18nCoreOptions): I18nCoreConfig {
  const project = options.projectId ?? options.project ?? '';
  if (!/^[\w-][\w.-]*\/[\w-][\w.-]*$/.test(project)) {
    throw new LocalensError('INVALID_CONFIG', `Set project to "organization/project", not "${project}".`);
  }
  if (!/^(https?:\/)?\//.test(options.cdnBaseUrl)) {
    throw new LocalensError(
      'INVALID_CONFIG',
      'Set cdnBaseUrl to an address such as "https://your-server/cdn".',
    );
  }
  return {
    ...options,
    project,
    cdnBaseUrl: options.cdnBaseUrl.replace(/\/$/, ''),
    defaultLocale: options.defaultLocale ?? 'en',
    manifestCacheTtlMs: options.manifestCacheTtlMs ?? 60_000,
    fetchTimeout: options.fetchTimeout ?? 10_000,
    retryCount: options.retryCount ?? 1,
    fallbackAfterMs: options.fallbackAfterMs ?? 1500,
    logLevel: options.logLevel ?? (options.debug ? 'debug' : 'warn'),
  };
}
