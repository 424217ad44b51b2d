'use client';

import { useEffect, useState } from 'react';
import { getSharedCore } from '../core/getSharedCore.ts';
import type { I18nCore, LanguageOption } from '../core/types.ts';
import { type LocaleSettings, useLocaleSettings } from './NextContext.ts';
import { toRouteLanguages } from './toRouteLanguages.ts';
import type { I18nConfig } from './types.ts';

export interface UseManifestLanguagesResult {
  languages: readonly LanguageOption[];
  isLoading: boolean;
  error: Error | null;
}

const LOADING: UseManifestLanguagesResult = { languages: [], isLoading: true, error: null };

export function useGivenOrLoadedLanguages({ config, languages }: LocaleSettings): UseManifestLanguagesResult {
  const core = languages ? undefined : getSharedCore(config);
  const [loaded, setLoaded] = useState<{ core: I18nCore; result: UseManifestLanguagesResult }>();

  useEffect(() => {
    if (!core) return undefined;
    let isCurrent = true;
    const show = (found: LanguageOption[], error: Error | null): void => {
      if (isCurrent)
        setLoaded({ core, result: { languages: toRouteLanguages(found), isLoading: false, error } });
    };
    const load = (): void =>
      void core.getLanguages().then(
        (found) => show(found, null),
        (error) => show([], error),
      );
    load();
    const stop = core.onManifestUpdate(load);
    return () => {
      isCurrent = false;
      stop();
    };
  }, [core]);

  if (languages) return { languages, isLoading: false, error: null };
  return loaded && loaded.core === core ? loaded.result : LOADING;
}

/** The provider's languages if it has any, and otherwise the manifest's. */
export function useManifestLanguages(config?: I18nConfig): UseManifestLanguagesResult {
  return useGivenOrLoadedLanguages(useLocaleSettings({ config }));
}
