import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ScrollText, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Button } from '#components/ui/Button.tsx';
import { CursorPager } from '#components/ui/CursorPager.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { AuditRow } from './AuditRow.tsx';
import { useAuditFilters } from './useAuditFilters.ts';

const PAGE_SIZE = 25;

export function AuditEntries({ organization }: { organization: string | undefined }): ReactNode {
  const t = useTranslations('audit');
  const trpc = useTRPC();
  const [filters, setFilters] = useAuditFilters();
  const pages = useCursorPages();
  const chosen = Object.entries(filters).filter(([, value]) => value);
  const entries = useQuery(
    trpc.audit.list.queryOptions(
      { ...Object.fromEntries(chosen), organization, cursor: pages.cursor, limit: PAGE_SIZE },
      { placeholderData: keepPreviousData, staleTime: 0 },
    ),
  );

  return (
    <QueryView query={entries}>
      {({ items, nextCursor }) => {
        if (items.length === 0 && chosen.length === 0)
          return <EmptyState icon={ScrollText} title={t('empty')} />;
        if (items.length === 0) {
          return (
            <EmptyState icon={SearchX} title={t('noMatch')}>
              <Button onClick={() => void setFilters(null)}>{t('clearFilters')}</Button>
            </EmptyState>
          );
        }
        return (
          <>
            <List>
              {items.map((entry) => (
                <AuditRow key={entry.id} entry={entry} />
              ))}
            </List>
            <CursorPager pages={pages} nextCursor={nextCursor} />
          </>
        );
      }}
    </QueryView>
  );
}
