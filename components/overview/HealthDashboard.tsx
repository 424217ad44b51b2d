import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { ALL_BRANCHES, branchFilter, BranchSelect } from '#components/reports/BranchSelect.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Page } from '#components/ui/Page.tsx';
import { PageSkeleton } from '#components/ui/Skeleton.tsx';
import { BranchHealth } from './BranchHealth.tsx';
import { daysOf, PeriodControl, PERIODS } from './PeriodControl.tsx';

// All time at first, or a history scored from old commits would be out of sight.
const FILTERS = { branch: parseAsString, period: parseAsStringLiteral(PERIODS).withDefault('all') };

export function HealthDashboard(): ReactNode {
  const t = useTranslations('overview');
  const trpc = useTRPC();
  const branches = useQuery(trpc.reports.branches.queryOptions(useProjectRef()));
  const [filters, setFilters] = useQueryStates(FILTERS);
  const branch = filters.branch ?? branches.data?.find(({ isDefault }) => isDefault)?.name ?? ALL_BRANCHES;

  return (
    <QueryView query={branches} skeleton={<PageSkeleton />}>
      {() => (
        <Page
          title={t('title')}
          actions={
            <>
              <BranchSelect value={branch} onChange={(chosen) => void setFilters({ branch: chosen })} />
              <PeriodControl value={filters.period} onChange={(period) => void setFilters({ period })} />
            </>
          }
        >
          <BranchHealth branch={branchFilter(branch)} days={daysOf(filters.period)} />
        </Page>
      )}
    </QueryView>
  );
}
