import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CursorPager } from '#components/ui/CursorPager.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { ReleaseRow } from './ReleaseRow.tsx';

const PAGE_SIZE = 10;

export function ReleaseList({ liveNumber }: { liveNumber: number | undefined }): ReactNode {
  const t = useTranslations('releases.history');
  const trpc = useTRPC();
  const pages = useCursorPages();
  const releases = useQuery(
    trpc.releases.list.queryOptions(
      { ...useProjectRef(), cursor: pages.cursor, limit: PAGE_SIZE },
      { placeholderData: keepPreviousData, gcTime: 0 },
    ),
  );

  return (
    <Section title={t('title')} description={t('description')}>
      <QueryView query={releases}>
        {({ items, nextCursor }) =>
          items.length === 0 ? (
            <EmptyState icon={History} title={t('empty')} description={t('emptyHint')} />
          ) : (
            <>
              <List>
                {items.map((release) => (
                  <ReleaseRow key={release.number} release={release} liveNumber={liveNumber} />
                ))}
              </List>
              <CursorPager pages={pages} nextCursor={nextCursor} />
            </>
          )
        }
      </QueryView>
    </Section>
  );
}
