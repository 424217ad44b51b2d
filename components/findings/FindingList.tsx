import { CircleCheck, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { FindingPage } from '#components/reports/types.ts';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Pager } from '#components/ui/Pager.tsx';
import { FindingRow } from './FindingRow.tsx';
import { FINDINGS_PER_PAGE, useFindingFilters } from './useFindingFilters.ts';

interface FindingListProps {
  page: FindingPage;
  /** True while these are still the results of the filters before. */
  isStale: boolean;
  /** Given when no filter could bring up a finding. */
  emptyTitle: string | undefined;
}

export function FindingList({
  page: { items, total, rows },
  isStale,
  emptyTitle,
}: FindingListProps): ReactNode {
  const t = useTranslations('findings');
  const { filters, update, clear } = useFindingFilters();
  const skipped = (filters.page - 1) * FINDINGS_PER_PAGE;
  const range = { from: skipped + 1, to: Math.min(rows, skipped + FINDINGS_PER_PAGE) };

  if (emptyTitle) return <EmptyState icon={CircleCheck} title={emptyTitle} />;
  if (items.length === 0) {
    return (
      <div aria-live="polite">
        <EmptyState icon={SearchX} title={t('noMatch')}>
          <Button onClick={clear}>{t('clearFilters')}</Button>
        </EmptyState>
      </div>
    );
  }
  return (
    <>
      <ul
        aria-busy={isStale}
        className="divide-y transition-opacity aria-busy:opacity-50 aria-busy:delay-150"
      >
        {items.map((finding) => (
          <FindingRow key={finding.fingerprint} finding={finding} showRule={!filters.rule} />
        ))}
      </ul>
      <Pager
        page={filters.page}
        lastPage={Math.ceil(rows / FINDINGS_PER_PAGE)}
        summary={
          rows === total ? t('range', { ...range, total }) : t('foldedRange', { ...range, rows, total })
        }
        onPage={(page) => update({ page })}
      />
    </>
  );
}
