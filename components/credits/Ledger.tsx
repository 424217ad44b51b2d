import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Download, ReceiptText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { download } from '#components/exchange/export/download.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CursorPager } from '#components/ui/CursorPager.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { LedgerTable } from './LedgerTable.tsx';

const PAGE_SIZE = 15;

/** `days` is what the export covers. */
export function Ledger({ days }: { days: number }): ReactNode {
  const t = useTranslations('credits.ledger');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const organization = useOrganization().slug;
  const pages = useCursorPages();
  const ledger = useQuery(
    trpc.credits.ledger.queryOptions(
      { organization, cursor: pages.cursor, limit: PAGE_SIZE },
      { placeholderData: keepPreviousData },
    ),
  );
  const save = useMutation({
    mutationFn: async () => {
      const file = await queryClient.fetchQuery(
        trpc.credits.export.queryOptions({ organization, days }, { staleTime: 0, gcTime: 0 }),
      );
      await download([file], organization);
    },
  });

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        Boolean(ledger.data?.items.length) && (
          <Button size="small" busy={save.isPending} onClick={() => save.mutate()}>
            <Download />
            {t('export', { days })}
          </Button>
        )
      }
    >
      <div className="p-4 empty:hidden sm:px-5">
        <ErrorNotice error={save.error} />
      </div>
      <QueryView query={ledger}>
        {({ items, nextCursor }) => (
          <>
            {items.length > 0 ? (
              <LedgerTable lines={items} />
            ) : (
              <EmptyState icon={ReceiptText} title={t('empty')} />
            )}
            <CursorPager pages={pages} nextCursor={nextCursor} />
          </>
        )}
      </QueryView>
    </Section>
  );
}
