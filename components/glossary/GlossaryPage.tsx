'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { can } from '#server/access/roles.ts';
import { GlossaryContext } from './GlossaryScope.ts';
import { useGlossaryFilters } from './useGlossaryFilters.ts';
import { Workspace } from './Workspace.tsx';

const RECHECK_POLL_MS = 1000;

const SKELETON = (
  <Card>
    <RowsSkeleton rows={8} />
  </Card>
);

export function GlossaryPage(): ReactNode {
  const t = useTranslations('glossary');
  const trpc = useTRPC();
  const mayDecide = can(useProject().role, 'glossary.manage');
  const { filters, filter } = useGlossaryFilters();
  const languages = useQuery(trpc.languages.list.queryOptions(useProjectRef()));
  const counts = useQuery(
    trpc.glossary.counts.queryOptions(filter, {
      placeholderData: keepPreviousData,
      refetchOnMount: 'always',
      refetchInterval: ({ state }) => state.data?.isRechecking && RECHECK_POLL_MS,
    }),
  );
  // Chosen once, or the page would turn away when the last candidate is done.
  const [firstStatus, setFirstStatus] = useState<'candidate' | 'approved'>();
  if (counts.data && !firstStatus) {
    const { candidate, approved } = counts.data;
    setFirstStatus(approved > 0 && (candidate === 0 || !mayDecide) ? 'approved' : 'candidate');
  }

  return (
    <div data-workspace>
      <h1 className="sr-only">{t('title')}</h1>
      <QueryView query={languages} skeleton={SKELETON}>
        {([source, ...targets]) => (
          <GlossaryContext
            value={{
              sourceLocale: source?.code ?? 'en',
              locales: targets.map(({ code }) => code),
              mayDecide,
            }}
          >
            <QueryView query={counts} skeleton={SKELETON}>
              {(data) => <Workspace counts={data} status={filters.status ?? firstStatus ?? 'candidate'} />}
            </QueryView>
          </GlossaryContext>
        )}
      </QueryView>
    </div>
  );
}
