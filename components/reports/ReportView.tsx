'use client';

import { useQuery } from '@tanstack/react-query';
import { GitCompareArrows } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Scorecard } from '#components/health/Scorecard.tsx';
import { PackageScores } from '#components/packages/PackageScores.tsx';
import { comparisonPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Page } from '#components/ui/Page.tsx';
import { PageSkeleton } from '#components/ui/Skeleton.tsx';
import { Link } from '#i18n/navigation.ts';
import { PrunedFindings } from './PrunedFindings.tsx';
import { ReportFindings } from './ReportFindings.tsx';
import { Revision } from './Revision.tsx';
import { useReportFindings } from './useReportFindings.ts';
import { useReportTime } from './useReportTime.ts';

export function ReportView({ id }: { id: string }): ReactNode {
  const t = useTranslations('report');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const timeOf = useReportTime();
  const query = useQuery(trpc.reports.get.queryOptions({ ...ref, id }));
  // So that they come in the same request.
  useReportFindings(id, { enabled: query.isPending });

  return (
    <QueryView query={query} skeleton={<PageSkeleton />}>
      {(report) => (
        <Page
          title={t('heading', { time: timeOf(report) })}
          description={
            <div className="mt-1 flex flex-wrap items-center gap-x-4 gap-y-1 text-sm">
              <Revision report={report} commitUrl={report.commitUrl} />
              <span>{t('scanned', { keys: report.keys, locales: report.locales, files: report.files })}</span>
              {report.library && <code className="text-xs wrap-anywhere">{report.library}</code>}
            </div>
          }
          actions={
            report.previous && (
              <Button asChild>
                <Link href={comparisonPath(ref, report.previous.id, report.id)}>
                  <GitCompareArrows />
                  {t('compareWithPrevious')}
                </Link>
              </Button>
            )
          }
        >
          <Scorecard report={report} baseline={report.previous} />
          <PackageScores report={report} />
          {report.findingsPrunedAt ? (
            <PrunedFindings since={report.findingsPrunedAt} />
          ) : (
            <ReportFindings report={report} />
          )}
        </Page>
      )}
    </QueryView>
  );
}
