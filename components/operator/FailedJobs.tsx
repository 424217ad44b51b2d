import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleCheck, CircleX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List, ListRow } from '#components/ui/List.tsx';
import { Pager } from '#components/ui/Pager.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { FailedJobActions } from './FailedJobActions.tsx';
import { POLLING } from './polling.ts';
import type { FailedJob } from './types.ts';

function Row({ job }: { job: FailedJob }): ReactNode {
  const t = useTranslations('operator');
  const { id, queue, error, attempts, requestId, finishedAt, canRetry } = job;
  const name = t(`queues.names.${queue}`);

  return (
    <ListRow
      leading={<CircleX className="text-bad" />}
      title={name}
      detail={
        <>
          {finishedAt && <RelativeTime date={finishedAt} />}
          <span>{t('failed.attempts', { attempts })}</span>
        </>
      }
      notice={
        <div className="grid gap-1.5 wrap-anywhere sm:pl-10">
          {error && (
            <p className="rounded-lg bg-subtle px-3 py-2 font-mono text-xs whitespace-pre-wrap">{error}</p>
          )}
          <p className="flex flex-wrap gap-x-4 text-xs text-muted">
            <span>{t('failed.job', { id })}</span>
            {requestId && <span>{t('failed.request', { id: requestId })}</span>}
          </p>
          {!canRetry && <p className="text-sm text-muted">{t('failed.restartedInProject')}</p>}
        </div>
      }
    >
      <FailedJobActions id={id} canRetry={canRetry} question={t('failed.discardOne', { name })} />
    </ListRow>
  );
}

export function FailedJobs(): ReactNode {
  const t = useTranslations('operator.failed');
  const [wantedPage, setPage] = useState(1);
  const failed = useQuery(
    useTRPC().operator.failedJobs.queryOptions(
      { page: wantedPage },
      { ...POLLING, placeholderData: keepPreviousData },
    ),
  );
  const { total = 0, retriable = 0 } = failed.data ?? {};

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        total > 1 && (
          <FailedJobActions id="all" canRetry={retriable > 0} question={t('discardMany', { total })} />
        )
      }
    >
      <QueryView query={failed}>
        {({ items, page, lastPage }) =>
          items.length === 0 ? (
            <EmptyState icon={CircleCheck} title={t('empty')} />
          ) : (
            <>
              <List>
                {items.map((job) => (
                  <Row key={job.id} job={job} />
                ))}
              </List>
              {lastPage > 1 && (
                <Pager
                  page={page}
                  lastPage={lastPage}
                  summary={t('summary', { page, lastPage })}
                  onPage={setPage}
                />
              )}
            </>
          )
        }
      </QueryView>
    </Section>
  );
}
