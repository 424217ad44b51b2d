import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { ErrorNotice } from './ErrorNotice.tsx';

/** Below a list that loads as it is scrolled. The rows that it has stay on screen. */
export function ListError({ list }: { list: UseInfiniteQueryResult<unknown, unknown> }): ReactNode {
  const t = useTranslations('common');
  if (!list.isError) return null;
  return (
    <div className="grid gap-2 p-3">
      <ErrorNotice error={list.error} />
      <Button onClick={() => void (list.isFetchNextPageError ? list.fetchNextPage() : list.refetch())}>
        {t('retry')}
      </Button>
    </div>
  );
}
