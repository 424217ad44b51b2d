import { type InfiniteData, useQueryClient } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';
import { useEditor } from './EditorScope.ts';
import type { Row } from './types.ts';

interface RowCache {
  /** Updates rows where they stand, so that one which no longer fits the filter does not vanish mid-work. */
  patch(rows: readonly Row[]): void;
  /** After a change of these rows: shows them, and reloads what depends on them. */
  changed(rows: readonly Row[]): void;
  /** After a change of unknown extent. */
  reloadAll(): Promise<void>;
}

export function useRowCache(): RowCache {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { scope } = useEditor();

  function patch(rows: readonly Row[]): void {
    const byId = new Map(rows.map((row) => [row.keyId, row]));
    const newer = (known: Row): Row => {
      const row = byId.get(known.keyId);
      return row && row.version >= known.version ? row : known;
    };
    queryClient.setQueriesData<InfiniteData<{ items: Row[] }>>(
      trpc.translations.list.infiniteQueryFilter(scope),
      (data) =>
        data && { ...data, pages: data.pages.map((page) => ({ ...page, items: page.items.map(newer) })) },
    );
  }

  return {
    patch,
    changed(rows) {
      patch(rows);
      for (const row of rows) {
        const queryKey = trpc.translations.get.queryKey({ ...scope, keyId: row.keyId });
        // An answer that is under way may be from before the change.
        void queryClient.cancelQueries({ queryKey }, { revert: false, silent: true });
        queryClient.setQueryData(queryKey, (detail) => detail && { ...detail, row });
      }
      for (const procedure of [trpc.translations.get, trpc.translations.history, trpc.languages.list])
        void queryClient.invalidateQueries({ queryKey: procedure.pathKey() });
      void queryClient.invalidateQueries({ queryKey: trpc.memory.pathKey(), refetchType: 'none' });
    },
    reloadAll: () =>
      queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'editorTools' }),
  };
}
