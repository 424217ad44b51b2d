import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useAccount, useOrganization } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { AdjustCredits } from './AdjustCredits.tsx';

export function BalanceCard(): ReactNode {
  const t = useTranslations('credits.balance');
  const trpc = useTRPC();
  const { slug: organization, name } = useOrganization();
  const { isOperator } = useAccount().user;
  const query = useQuery(trpc.credits.balance.queryOptions({ organization }));

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={isOperator && query.data && <AdjustCredits account={{ ...query.data, organization, name }} />}
    >
      <QueryView query={query} skeleton={<RowsSkeleton rows={1} />}>
        {({ balance, held }) => (
          <div className="grid gap-2 p-4 sm:p-5">
            <p className="text-3xl font-semibold tracking-tight tabular-nums">
              {balance === null ? t('unlimited') : t('credits', { credits: balance })}
            </p>
            {balance === null && <p className="text-sm text-muted">{t('unlimitedHint')}</p>}
            {held > 0 && <p className="text-sm text-muted">{t('held', { credits: held })}</p>}
            {balance === 0 && <Notice tone="warn">{t('empty')}</Notice>}
          </div>
        )}
      </QueryView>
    </Section>
  );
}
