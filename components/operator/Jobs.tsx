'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Section } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Page } from '#components/ui/Page.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { FailedJobs } from './FailedJobs.tsx';
import { POLLING } from './polling.ts';
import { ProcessList } from './ProcessList.tsx';
import { QueueTable } from './QueueTable.tsx';

export function Jobs(): ReactNode {
  const t = useTranslations('operator');
  const operations = useQuery(useTRPC().operator.operations.queryOptions(undefined, POLLING));
  const { data, isRefetchError } = operations;

  return (
    <Page title={t('title')} description={t('description')}>
      {isRefetchError && <Notice tone="warn">{t('warnings.stale')}</Notice>}
      {data?.hasWorker === false && <Notice tone="bad">{t('warnings.noWorker')}</Notice>}
      {data?.isBackendUp === false && <Notice tone="bad">{t('warnings.noBackend')}</Notice>}
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Section title={t('queues.title')} description={data && t(`queues.backends.${data.backend}`)}>
          <QueryView query={operations} skeleton={<RowsSkeleton rows={8} />}>
            {({ queues }) => <QueueTable queues={queues} />}
          </QueryView>
        </Section>
        <Section title={t('processes.title')} description={t('processes.description')}>
          <QueryView query={operations}>{({ processes }) => <ProcessList processes={processes} />}</QueryView>
        </Section>
      </div>
      <FailedJobs />
    </Page>
  );
}
