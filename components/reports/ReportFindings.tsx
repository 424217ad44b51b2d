import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FindingsExplorer } from '#components/findings/FindingsExplorer.tsx';
import { tallyRules } from '#components/findings/tallyRules.ts';
import { useFindingFilters } from '#components/findings/useFindingFilters.ts';
import type { Report } from './types.ts';
import { useReportFindings } from './useReportFindings.ts';

export function ReportFindings({ report }: { report: Report }): ReactNode {
  const t = useTranslations('report');
  const { input } = useFindingFilters();
  const chosenPackage = report.packages.find(({ path }) => path === input.package);
  const findings = useReportFindings(report.id);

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
