'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus, Webhook } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { pollingInterval } from './endpoint.ts';
import { EndpointRow } from './EndpointRow.tsx';
import { NewEndpoint } from './NewEndpoint.tsx';

export function Webhooks(): ReactNode {
  const t = useTranslations('webhooks');
  const trpc = useTRPC();
  const endpoints = useQuery(
    trpc.webhooks.list.queryOptions(useProjectRef(), {
      refetchInterval: ({ state }) => pollingInterval(state.data?.map((it) => it.lastDelivery)),
    }),
  );

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        <Dialog
          title={t('new')}
          description={t('description')}
          trigger={
            <Button variant="primary" size="small">
              <Plus />
              {t('new')}
            </Button>
          }
        >
          <NewEndpoint />
        </Dialog>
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
