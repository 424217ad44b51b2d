'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { PageSkeleton } from '#components/ui/Skeleton.tsx';
import { BUILDING_POLL_MS, isUnfinished } from './isUnfinished.ts';
import { ReleaseDetails } from './ReleaseDetails.tsx';
import { usePublishing } from './usePublishing.ts';

export function ReleasePage({ number }: { number: number }): ReactNode {
  const trpc = useTRPC();
  const live = usePublishing().data?.live;
  const release = useQuery(
    trpc.releases.get.queryOptions(
      { ...useProjectRef(), number },
      { gcTime: 0, refetchInterval: ({ state }) => isUnfinished(state.data) && BUILDING_POLL_MS },
    ),
  );

  return (
    <QueryView query={release} skeleton={<PageSkeleton />}>
      {(loaded) => <ReleaseDetails release={loaded} liveNumber={live?.number} />}
    </QueryView>
  );
}
