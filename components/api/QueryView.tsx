import type { UseQueryResult } from '@tanstack/react-query';
import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { useErrorMessage } from './useErrorMessage.ts';

interface QueryViewProps<Data> {
  query: Pick<UseQueryResult<Data, unknown>, 'data' | 'error' | 'isError'> & { refetch(): Promise<unknown> };
  skeleton?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** The loading, failed and loaded states of a query. Data stays on screen if only a refetch fails. */
export function QueryView<Data>({
  query,
  skeleton = <RowsSkeleton />,
  children,
}: QueryViewProps<Data>): ReactNode {
  const t = useTranslations('common');
  const messageFor = useErrorMessage();

  if (query.data !== undefined) return children(query.data);
  if (!query.isError) return skeleton;
  return (
    <div role="alert">
      <EmptyState icon={TriangleAlert} title={t('loadFailed')} description={messageFor(query.error)}>
        <Button onClick={() => void query.refetch()}>{t('retry')}</Button>
      </EmptyState>
    </div>
  );
}
