'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChartColumn } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { BalanceCard } from './BalanceCard.tsx';
import { Ledger } from './Ledger.tsx';
import { Prices } from './Prices.tsx';
import { UsageDetails } from './UsageDetails.tsx';

const PERIODS = ['7', '30', '90', '365'] as const;

export function Usage(): ReactNode {
  const t = useTranslations('credits.usage');
  const trpc = useTRPC();
  const organization = useOrganization().slug;
  const [period, setPeriod] = useState<(typeof PERIODS)[number]>('30');
  const days = Number(period);
  const usage = useQuery(
    trpc.credits.usage.queryOptions({ organization, days }, { placeholderData: keepPreviousData }),
  );

  return (
    <>
      <BalanceCard />
      <Section
        title={t('title')}
        description={t('description')}
        action={
          <SegmentedControl
            label={t('period')}
            value={period}
            options={PERIODS}
            renderOption={(option) => t('days', { days: Number(option) })}
            onChange={setPeriod}
          />
        }
      >
        <QueryView query={usage} skeleton={<RowsSkeleton rows={5} />}>
          {(summary) =>
            summary.byPurpose.length > 0 ? (
              <UsageDetails summary={summary} />
            ) : (
              <EmptyState icon={ChartColumn} title={t('empty')} description={t('emptyHint')} />
            )
          }
        </QueryView>
      </Section>
      <Ledger days={days} />
      <Prices />
    </>
  );
}
