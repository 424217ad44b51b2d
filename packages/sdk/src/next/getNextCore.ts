import { createNextI18nCore, type NextI18nCore } from './createNextI18nCore.ts';
import { normalizeConfig } from './normalizeConfig.ts';
import type { I18nConfig } from './types.ts';

const cores = new Map<string, { core: NextI18nCore; hasOwnSources: boolean }>();

/** One core for equal settings. So `i18n.config`, which has no `staticData`, finds the core that has. */
export function getNextCore(options: I18nConfig): NextI18nCore {
  const settings = Object.entries(normalizeConfig(options));
  const key = JSON.stringify(settings.toSorted(([a], [b]) => (a < b ? -1 : 1)));
  const hasOwnSources = Boolean(options.staticData ?? options.storage ?? options.fetch);
  const known = cores.get(key);
  if (known && (known.hasOwnSources || !hasOwnSources)) return known.core;
  const core = createNextI18nCore(options);
  cores.set(key, { core, hasOwnSources });
  return core;
}
