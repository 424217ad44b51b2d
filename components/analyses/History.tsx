import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CursorPager } from '#components/ui/CursorPager.tsx';
import { List, ListRow } from '#components/ui/List.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { Link } from '#i18n/navigation.ts';
import { shortAddress } from './address.ts';
import { KindIcon } from './KindIcon.tsx';
import { Outcome } from './Outcome.tsx';
import { analysisPath } from './paths.ts';
import { pollingInterval } from './polling.ts';
import { Started } from './Started.tsx';
import { StatusBadge } from './StatusBadge.tsx';

export function History(): ReactNode {
  const t = useTranslations('analyses');
  const ref = useProjectRef();
  const pages = useCursorPages();
  const history = useQuery(
    useTRPC().analyses.list.queryOptions(
      { ...ref, cursor: pages.cursor, limit: 10 },
      {
        staleTime: 0,
        placeholderData: keepPreviousData,
        refetchInterval: ({ state }) => pollingInterval(state.data?.items),
      },
    ),
  );

  return (
    <Section title={t('history')}>
      <QueryView query={history}>
        {({ items, nextCursor }) => (
          <>
            <List>
              {items.map((analysis) => (
                <ListRow
                  key={analysis.id}
                  leading={<KindIcon kind={analysis.kind} />}
                  title={
                    <>
                      <Link href={analysisPath(ref, analysis.id)} className="hover:underline">
                        {shortAddress(analysis.url)}
                      </Link>
                      <StatusBadge analysis={analysis} />
                    </>
                  }
                  detail={
                    <>
                      <Started analysis={analysis} />
                      <Outcome analysis={analysis} />
                      {analysis.failure && <span>{t(`reasons.${analysis.failure.reason}.cause`)}</span>}
                    </>
                  }
                />
              ))}
            </List>
            <CursorPager pages={pages} nextCursor={nextCursor} />
          </>
        )}
      </QueryView>
    </Section>
  );
}
