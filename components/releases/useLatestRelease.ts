import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { BUILDING_POLL_MS, isUnfinished } from './isUnfinished.ts';
import type { Release } from './types.ts';

const IDLE_POLL_MS = 5000;

/** Follows the newest release, whoever publishes it, and reloads the rest of the page when it ends. */
export function useLatestRelease(): { latest: Release | undefined; reload: () => Promise<unknown> } {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { data, refetch } = useQuery(
    trpc.releases.list.queryOptions(
      { ...useProjectRef(), limit: 1 },
      {
        gcTime: 0,
        refetchInterval: ({ state }) =>
          isUnfinished(state.data?.items[0]) ? BUILDING_POLL_MS : IDLE_POLL_MS,
      },
    ),
  );
  const latest = data?.items[0];
  const stage = data && `${latest?.number} ${latest?.status} ${latest?.isLive}`;
  const hasEnded = !isUnfinished(latest);
  const seen = useRef(stage);

  useEffect(() => {
    if (hasEnded && seen.current !== undefined && seen.current !== stage) {
      void queryClient.invalidateQueries(trpc.releases.pathFilter());
    }
    seen.current = stage;
  }, [stage, hasEnded, queryClient, trpc]);

  return { latest, reload: refetch };
}
