import { useQuery } from '@tanstack/react-query';
import { Mail, MailX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { SubscriptionRow } from './SubscriptionRow.tsx';

export function DigestSubscriptions(): ReactNode {
  const t = useTranslations('digest.settings');
  const subscriptions = useQuery(useTRPC().digest.subscriptions.queryOptions());

  return (
    <Section title={t('title')} description={t('description')}>
      <QueryView query={subscriptions} skeleton={<RowsSkeleton rows={1} />}>
        {({ emailEnabled, organizations }) => {
          if (!emailEnabled)
            return <EmptyState icon={MailX} title={t('noEmail')} description={t('noEmailHint')} />;
          if (organizations.length === 0) return <EmptyState icon={Mail} title={t('noOrganization')} />;
          return (
            <List>
              {organizations.map((organization) => (
                <SubscriptionRow
                  key={organization.slug}
                  {...organization}
                  onChanged={() => subscriptions.refetch()}
                />
              ))}
            </List>
          );
        }}
      </QueryView>
    </Section>
  );
}
