import { matchLocale } from '../locale/matchLocale.ts';
import type { NormalizedConfig } from './types.ts';

/** An app whose default is `en` may meet a project that has `en-US`. */
export function withPublishedDefault(config: NormalizedConfig, locales: readonly string[]): NormalizedConfig {
  const defaultLocale = matchLocale([config.defaultLocale], locales) ?? locales[0] ?? config.defaultLocale;
  return { ...config, defaultLocale };
}
