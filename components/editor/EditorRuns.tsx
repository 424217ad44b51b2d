import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { LanguageRuns } from '#components/machine/LanguageRuns.tsx';
import { useEditor } from './EditorScope.ts';
import { useEditorFilters } from './useEditorFilters.ts';

/** Machine translation of the language being edited, whose texts appear as they are saved. */
export function EditorRuns(): ReactNode {
  const { list, get, history } = useTRPC().translations;
  const queryClient = useQueryClient();
  const { language } = useEditor();
  const { isFiltered } = useEditorFilters();

  function showTexts({ hasEnded }: { hasEnded: boolean }): void {
    // A filtered list would lose rows under the reader's hands with each batch.
    for (const procedure of hasEnded || !isFiltered ? [list, get, history] : [get, history])
      void queryClient.invalidateQueries({ queryKey: procedure.pathKey() }, { cancelRefetch: hasEnded });
  }

  return (
    !language.isSource && <LanguageRuns key={language.code} code={language.code} onProgress={showTexts} />
  );
}
