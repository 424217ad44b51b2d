import { useInfiniteQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Button } from '#components/ui/Button.tsx';
import { List } from '#components/ui/List.tsx';
import { DeliveryRow } from './DeliveryRow.tsx';
import { type Endpoint, pollingInterval } from './endpoint.ts';

export function DeliveryLog({ endpointId, kind }: { endpointId: string; kind: Endpoint['kind'] }): ReactNode {
  const t = useTranslations('webhooks');
  const trpc = useTRPC();
  const log = useInfiniteQuery(
    trpc.webhooks.deliveries.infiniteQueryOptions(
      { ...useOwnerRef(), id: endpointId, limit: 10 },
      {
        getNextPageParam: (page) => page.nextCursor,
        refetchInterval: ({ state }) => pollingInterval(state.data?.pages[0]?.items),
      },
    ),
  );

  return (
    <div className="overflow-clip rounded-lg border">
      <QueryView query={log}>
        {({ pages }) =>
          pages[0]?.items.length ? (
            <List>
              {pages
                .flatMap((page) => page.items)
                .map((delivery) => (
                  <DeliveryRow key={delivery.id} delivery={delivery} kind={kind} />
                ))}
            </List>
          ) : (
            <p className="px-4 py-6 text-center text-sm text-muted">{t('noDeliveries')}</p>
          )
        }
      </QueryView>
      {log.hasNextPage && (
        <div className="border-t p-1.5 text-center">
          <Button
            variant="ghost"
            size="small"
            busy={log.isFetchingNextPage}
            onClick={() => void log.fetchNextPage()}
          >
            {t('older')}
          </Button>
        </div>
      )}
    </div>
  );
}
