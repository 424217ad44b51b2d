import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Outputs, useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';

const RECHECK_POLL_MS = 1000;

export function useQaSettings(): UseQueryResult<Outputs['quality']['settings'], unknown> {
  const trpc = useTRPC();
  return useQuery(
    trpc.quality.settings.queryOptions(useProjectRef(), {
      // Forms start from this, so they must not start from an earlier visit's.
      gcTime: 0,
      refetchInterval: ({ state }) => (state.data?.recheck ? RECHECK_POLL_MS : false),
    }),
  );
}
