import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { FindingsExplorer } from '#components/findings/FindingsExplorer.tsx';
import { tallyRules } from '#components/findings/tallyRules.ts';
import { useFindingFilters } from '#components/findings/useFindingFilters.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import type { Report } from './types.ts';

export function ReportFindings({ report }: { report: Report }): ReactNode {
  const t = useTranslations('report');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const { input } = useFindingFilters();
  const chosenPackage = report.packages.find(({ path }) => path === input.package);
  const findings = useQuery(
    trpc.reports.findings.queryOptions(
      { ...ref, id: report.id, ...input },
      { placeholderData: keepPreviousData },
    ),
  );

  return (
    <FindingsExplorer
      findings={findings}
      rules={tallyRules({ ...report, ...chosenPackage })}
      locales={report.languages.map(({ locale }) => locale)}
      packages={report.packages.map(({ path }) => path)}
      emptyTitle={chosenPackage ? t('cleanPackage') : t('clean')}
    />
  );
}
