import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Pager } from '#components/ui/Pager.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { HeldMessages } from './HeldMessages.tsx';

const PAGE_SIZE = 25;

export function ReleaseHeldBack({ number, count }: { number: number; count: number }): ReactNode {
  const t = useTranslations('releases.held');
  const trpc = useTRPC();
  const { cursor, page, pagerProps } = useCursorPages();
  const held = useQuery(
    trpc.releases.heldBack.queryOptions(
      { ...useProjectRef(), number, cursor, limit: PAGE_SIZE },
      { placeholderData: keepPreviousData },
    ),
  );
  const range = { first: (page - 1) * PAGE_SIZE + 1, last: Math.min(page * PAGE_SIZE, count), count };

  return (
    <Section title={t('title')} description={t('past', { count })}>
      <QueryView query={held}>
        {({ items, nextCursor }) => (
          <>
            <HeldMessages messages={items} />
            <Pager {...pagerProps(nextCursor)} summary={t('range', range)} />
          </>
        )}
      </QueryView>
    </Section>
  );
}
