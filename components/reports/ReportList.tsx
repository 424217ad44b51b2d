'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { GitCompareArrows } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsArrayOf, parseAsString, useQueryStates } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { comparisonPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { useNavigate } from '#components/ui/NavigateProvider.tsx';
import { Page } from '#components/ui/Page.tsx';
import { Pager } from '#components/ui/Pager.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { ALL_BRANCHES, branchFilter, BranchSelect } from './BranchSelect.tsx';
import { NoReports } from './NoReports.tsx';
import { ReportRows } from './ReportRows.tsx';
import type { ReportSummary } from './types.ts';
import { useReportTime } from './useReportTime.ts';

const PAGE_SIZE = 25;
const FILTERS = {
  branch: parseAsString.withDefault(ALL_BRANCHES),
  // Cursors only lead forward, so the address keeps the ones that led here.
  after: parseAsArrayOf(parseAsString).withDefault([]),
};

export function ReportList(): ReactNode {
  const t = useTranslations('reports');
  const pagerText = useTranslations('pager');
  const trpc = useTRPC();
  const navigate = useNavigate();
  const ref = useProjectRef();
  const timeOf = useReportTime();
  const [{ branch, after }, setFilters] = useQueryStates(FILTERS, { history: 'push' });
  const [selected, setSelected] = useState<ReportSummary[]>([]);
  const reports = useQuery(
    trpc.reports.list.queryOptions(
      { ...ref, branch: branchFilter(branch), cursor: after.at(-1), limit: PAGE_SIZE },
      { placeholderData: keepPreviousData },
    ),
  );
  const [base, head] = selected.toSorted((a, b) => a.createdAt.localeCompare(b.createdAt));

  function renderCheckbox(report: ReportSummary): ReactNode {
    const others = selected.filter(({ id }) => id !== report.id);
    return (
      <label className="relative z-10 -m-2 grid p-2">
        <span className="sr-only">{t('select', { time: timeOf(report) })}</span>
        <input
          type="checkbox"
          className="size-4 accent-accent-fill"
          checked={others.length < selected.length}
          onChange={(event) => setSelected(event.target.checked ? [...others.slice(-1), report] : others)}
        />
      </label>
    );
  }

  return (
    <Page
      title={t('title')}
      description={t('description')}
      actions={
        <>
          <BranchSelect
            value={branch}
            onChange={(chosen) => void setFilters({ branch: chosen, after: [] })}
          />
          <Button
            disabled={!head}
            onClick={() => base && head && navigate(comparisonPath(ref, base.id, head.id))}
          >
            <GitCompareArrows />
            {t('compareSelected', { count: selected.length })}
          </Button>
        </>
      }
    >
      <Card className="overflow-clip">
        <QueryView query={reports} skeleton={<RowsSkeleton rows={8} />}>
          {({ items, nextCursor }) => {
            if (items.length === 0) return <NoReports branch={branchFilter(branch)} />;
            const cursors = nextCursor && !reports.isPlaceholderData ? [...after, nextCursor] : after;
            return (
              <>
                <ReportRows reports={items} renderCheckbox={renderCheckbox} />
                <Pager
                  openEnded
                  page={after.length + 1}
                  lastPage={cursors.length + 1}
                  summary={pagerText('page', { page: after.length + 1 })}
                  onPage={(page) => void setFilters({ after: cursors.slice(0, page - 1) })}
                />
              </>
            );
          }}
        </QueryView>
      </Card>
    </Page>
  );
}
