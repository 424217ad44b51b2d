'use client';

import { useQuery } from '@tanstack/react-query';
import { Webhook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { pollingInterval } from './endpoint.ts';
import { EndpointRow } from './EndpointRow.tsx';
import { NewChannelDialog } from './NewChannelDialog.tsx';

export function Webhooks(): ReactNode {
  const t = useTranslations('webhooks');
  const trpc = useTRPC();
  const owner = useOwnerRef();
  const endpoints = useQuery(
    trpc.webhooks.list.queryOptions(owner, {
      refetchInterval: ({ state }) => pollingInterval(state.data?.map((it) => it.lastDelivery)),
    }),
  );

  return (
    <Section
      title={t('title')}
      description={owner.project ? t('description') : t('organizationDescription')}
      action={
        <div className="flex flex-wrap gap-2">
          <NewChannelDialog kind="slack" />
          <NewChannelDialog kind="webhook" variant="primary" />
        </div>
      }
    >
      <QueryView query={endpoints}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon={Webhook} title={t('empty')} description={t('emptyHint')} />
          ) : (
            <List>
              {all.map((endpoint) => (
                <EndpointRow key={endpoint.id} endpoint={endpoint} startsOpen={all.length === 1} />
              ))}
            </List>
          )
        }
      </QueryView>
    </Section>
  );
}
