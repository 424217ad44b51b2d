'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { ConnectionCard } from './ConnectionCard.tsx';

export function Connections(): ReactNode {
  const t = useTranslations('connections');
  const trpc = useTRPC();
  const connections = useQuery(trpc.connections.list.queryOptions({ organization: useOrganization().slug }));

  return (
    <>
      <p className="text-sm text-muted">{t('intro')}</p>
      <QueryView
        query={connections}
        skeleton={
          <Card>
            <RowsSkeleton />
          </Card>
        }
      >
        {(all) => all.map((connection) => <ConnectionCard key={connection.kind} connection={connection} />)}
      </QueryView>
    </>
  );
}
