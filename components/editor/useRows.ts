import { skipToken, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useEditor } from './EditorScope.ts';
import { useEditorFilters } from './useEditorFilters.ts';
import { useHasRested } from './useHasRested.ts';
import { useRowCache } from './useRowCache.ts';

const ROWS_PER_PAGE = 100;

export type RowsQuery = ReturnType<typeof useRows>['list'];
export type DetailQuery = ReturnType<typeof useRows>['detail'];

/** The rows loaded so far, and the open one: that of the address, else the first. */
export function useRows() {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const cache = useRowCache();
  const { scope } = useEditor();
  const { filter, filters, open } = useEditorFilters();

  const list = useInfiniteQuery(
    trpc.translations.list.infiniteQueryOptions(
      { ...scope, ...filter, limit: ROWS_PER_PAGE },
      {
        getNextPageParam: ({ nextCursor }) => nextCursor,
        // Rows stay put while someone works through them. Each is read again when it is opened.
        refetchOnWindowFocus: false,
        refetchOnReconnect: false,
        gcTime: 0,
        placeholderData: (previous) => previous,
      },
    ),
  );
  const rows = useMemo(() => list.data?.pages.flatMap(({ items }) => items) ?? [], [list.data]);

  const keyId = filters.at ?? (list.isPlaceholderData ? undefined : rows[0]?.keyId);
  const ref = { ...scope, keyId: keyId ?? 0 };
  const detail = useQuery({
    queryKey: trpc.translations.get.queryKey(ref),
    queryFn:
      keyId === undefined
        ? skipToken
        : async ({ signal }) => {
            const loaded = await client.translations.get.query(ref);
            if (!signal.aborted) cache.patch([loaded.row]);
            return loaded;
          },
    staleTime: 0,
    enabled: useHasRested(keyId),
  });

  const index = list.isPlaceholderData ? -1 : rows.findIndex((row) => row.keyId === keyId);
  // The address may name a key that is gone, or a plural form that this language has no use for.
  const isAbsent = detail.isError && index < 0 && !detail.data && !list.isFetching && filters.at !== null;
  useEffect(() => {
    if (isAbsent) open(null);
  }, [isAbsent, open]);
  return { list, rows, index, row: rows[index] ?? detail.data?.row, detail };
}
