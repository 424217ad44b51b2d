'use client';

import { useQuery } from '@tanstack/react-query';
import { GitCompareArrows } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Page } from '#components/ui/Page.tsx';
import { PanelsSkeleton } from '#components/ui/Skeleton.tsx';
import { ComparisonView } from './ComparisonView.tsx';
import { defaultSides } from './side.ts';

/** Older reports are chosen in the list of reports. */
const OFFERED_REPORTS = 100;
const SIDES = { base: parseAsString, head: parseAsString, page: parseAsString };

export function ComparePage(): ReactNode {
  const t = useTranslations('compare');
  const trpc = useTRPC();
  const reports = useQuery(trpc.reports.list.queryOptions({ ...useProjectRef(), limit: OFFERED_REPORTS }));
  const [chosen, choose] = useQueryStates(SIDES, { history: 'push' });
  const defaults = defaultSides(reports.data?.items ?? []);
  const base = chosen.base ?? defaults.base;
  const head = chosen.head ?? defaults.head;

  return (
    <Page title={t('title')} description={t('description')}>
      <QueryView query={reports} skeleton={<PanelsSkeleton />}>
        {({ items }) =>
          base && head ? (
            <ComparisonView
              sides={{ base, head }}
              recent={items}
              onChange={(sides) => void choose({ ...sides, page: null })}
            />
          ) : (
            <Card>
              <EmptyState icon={GitCompareArrows} title={t('empty')} description={t('emptyHint')} />
            </Card>
          )
        }
      </QueryView>
    </Page>
  );
}
