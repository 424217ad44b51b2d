'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { FirstReport } from '#components/onboarding/FirstReport.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { PageSkeleton } from '#components/ui/Skeleton.tsx';
import { HealthDashboard } from './HealthDashboard.tsx';

const FIRST_REPORT_POLL_MS = 2000;

export function ProjectOverview(): ReactNode {
  const trpc = useTRPC();
  const ref = useProjectRef();
  const anyReport = useQuery(
    trpc.reports.list.queryOptions(
      { ...ref, limit: 1 },
      { refetchInterval: ({ state }) => (state.data?.items.length === 0 ? FIRST_REPORT_POLL_MS : false) },
    ),
  );
  // The dashboard needs them next, and this way they come in the same request.
  useQuery(trpc.reports.branches.queryOptions(ref, { enabled: anyReport.isPending }));

  return (
    <QueryView query={anyReport} skeleton={<PageSkeleton />}>
      {({ items }) => (items.length === 0 ? <FirstReport /> : <HealthDashboard />)}
    </QueryView>
  );
}
