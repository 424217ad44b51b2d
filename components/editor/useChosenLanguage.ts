import { normalizeLocale } from '@localens/engine/strings';
import { useEffect } from 'react';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { readStored, writeStored } from '#components/ui/browserStorage.ts';
import type { Language } from './types.ts';
import { useEditorFilters } from './useEditorFilters.ts';

/** The language in the address, else the one last worked on, else the first to translate into. */
export function useChosenLanguage(
  source: Language,
  targets: Language[],
): { language: Language; unknownCode: string | undefined } {
  const { filters, setLanguage } = useEditorFilters();
  const wanted = filters.language;
  const name = `localens.language${projectPath(useProjectRef())}`;
  const find = (code: string | null): Language | undefined =>
    [source, ...targets].find((it) => code && normalizeLocale(it.code) === normalizeLocale(code));
  const named = find(wanted);
  const language = named ?? find(readStored(name)) ?? targets[0] ?? source;

  useEffect(() => {
    // Once in the address, it stays whatever another tab chooses.
    if (wanted) writeStored(name, language.code);
    else setLanguage(language.code);
  }, [name, wanted, language.code, setLanguage]);
  return { language, unknownCode: wanted && !named ? wanted : undefined };
}
