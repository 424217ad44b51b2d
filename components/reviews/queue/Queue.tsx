import { useInfiniteQuery } from '@tanstack/react-query';
import { CircleCheck, Inbox } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import type { Run, Setup } from '../types.ts';
import { QueueFilters } from './QueueFilters.tsx';
import { QueueStatus } from './QueueStatus.tsx';
import { QUEUE_KEYS } from './shortcuts.ts';
import { type Cursor, SuggestionList } from './SuggestionList.tsx';
import { useDecisions } from './useDecisions.ts';
import { useQueueFilters } from './useQueueFilters.ts';

const POLL_MS = 1000;

export function Queue({ setup, latestRun }: { setup: Setup; latestRun: Run }): ReactNode {
  const t = useTranslations('reviews.queue');
  const trpc = useTRPC();
  const { filter } = useQueueFilters(setup);
  const [cursor, setCursor] = useState<Cursor>();
  const decisions = useDecisions(([id]) => id && setCursor({ id, takesFocus: true }));
  const isRunning = !latestRun.finishedAt;
  const query = useInfiniteQuery(
    trpc.reviews.suggestions.infiniteQueryOptions(
      { ...useProjectRef(), ...filter },
      {
        getNextPageParam: ({ nextCursor }) => nextCursor,
        // Only while it is empty, as new arrivals would move the buttons under someone's pointer.
        refetchInterval: ({ state }) => isRunning && state.data?.pages[0]?.total === 0 && POLL_MS,
      },
    ),
  );
  useKeyMap(QUEUE_KEYS, { undo: decisions.undo });
  const isFiltered = Boolean(filter.language ?? filter.issueType);

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        isRunning && (
          <Button size="small" onClick={() => void query.refetch()}>
            {t('refresh')}
          </Button>
        )
      }
    >
      <QueueFilters setup={setup} />
      <QueryView query={query}>
        {({ pages }) => {
          const loaded = pages.flatMap(({ items }) => items);
          const shown = loaded.filter(({ id }) => !decisions.hidden.has(id));
          const total = (pages[0]?.total ?? 0) - (loaded.length - shown.length);
          const isCleared = filter.status === 'open' && !isFiltered && !isRunning;
          return (
            <>
              {total === 0 ? (
                <EmptyState
                  icon={isCleared ? CircleCheck : Inbox}
                  title={isFiltered ? t('noMatch') : t(isRunning ? 'noneYet' : `none.${filter.status}`)}
                />
              ) : (
                <SuggestionList
                  key={JSON.stringify(filter)}
                  suggestions={shown}
                  total={total}
                  sourceLanguage={setup.sourceLanguage ?? ''}
                  cursor={cursor}
                  onCursor={setCursor}
                  onDecide={decisions.decide}
                  onEnd={() => query.hasNextPage && !query.isFetching && void query.fetchNextPage()}
                />
              )}
              {query.hasNextPage && (
                <div className="flex justify-center border-t p-3">
                  <Button
                    size="small"
                    busy={query.isFetchingNextPage}
                    onClick={() => void query.fetchNextPage()}
                  >
                    {t('more')}
                  </Button>
                </div>
              )}
            </>
          );
        }}
      </QueryView>
      <QueueStatus decisions={decisions} />
    </Section>
  );
}
