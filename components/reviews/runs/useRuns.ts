import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';

const POLL_MS = 1000;

/** The latest runs, kept fresh while one is under way. What it has found is loaded when it ends. */
export function useRuns() {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const query = useQuery(
    trpc.reviews.runs.queryOptions(useProjectRef(), {
      refetchInterval: ({ state }) =>
        state.data?.items.some(({ finishedAt }) => !finishedAt) ? POLL_MS : false,
    }),
  );

  const ending = query.data && (query.data.items[0]?.finishedAt ?? null);
  const seen = useRef(ending);
  useEffect(() => {
    if (ending && seen.current !== undefined && seen.current !== ending) {
      void queryClient.invalidateQueries(trpc.reviews.pathFilter());
      void queryClient.invalidateQueries(trpc.credits.pathFilter());
    }
    seen.current = ending;
  }, [ending, queryClient, trpc]);
  return query;
}
