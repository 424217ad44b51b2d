'use client';

import { useEffect, useState } from 'react';
import type { I18nCore, LanguageOption } from '../core/types.ts';

const NONE: readonly LanguageOption[] = [];

/** The project's languages: those given at first, then those of each newer manifest. */
export function useLanguageList(
  core: I18nCore | undefined,
  initial: readonly LanguageOption[] | undefined,
  round: number,
): { languages: readonly LanguageOption[]; isLoading: boolean } {
  const [loaded, setLoaded] = useState<{ core: I18nCore; languages?: LanguageOption[] }>();
  const hasInitial = initial !== undefined;

  useEffect(() => {
    if (!core || (hasInitial && round === 0)) return undefined;
    let isCurrent = true;
    async function load(source: I18nCore): Promise<void> {
      const manifest = await source.getManifest().catch(() => undefined);
      // A manifest without files is made up from the bundle, and knows less than the server did.
      const languages = manifest && (manifest.files || !hasInitial) ? await source.getLanguages() : undefined;
      if (!isCurrent) return;
      setLoaded((previous) =>
        previous?.core === source && JSON.stringify(previous.languages) === JSON.stringify(languages)
          ? previous
          : { core: source, languages },
      );
    }
    void load(core);
    return () => {
      isCurrent = false;
    };
  }, [core, hasInitial, round]);

  const own = loaded?.core === core ? loaded : undefined;
  return { languages: own?.languages ?? initial ?? NONE, isLoading: !!core && !own && !hasInitial };
}
