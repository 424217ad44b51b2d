import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import type { Publishing } from './types.ts';

const FIRST_PREVIEW_POLL_MS = 1000;

export function usePublishing(): UseQueryResult<Publishing, unknown> {
  const trpc = useTRPC();
  return useQuery(
    trpc.releases.publishing.queryOptions(useProjectRef(), {
      // Forms start from this, so they must not start from an earlier visit's.
      gcTime: 0,
      refetchInterval: ({ state }) =>
        state.data?.preview?.updatedAt === null ? FIRST_PREVIEW_POLL_MS : false,
    }),
  );
}
