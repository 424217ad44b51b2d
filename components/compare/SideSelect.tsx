import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { shortCommit } from '#components/reports/shortCommit.ts';
import type { ReportSummary } from '#components/reports/types.ts';
import { useReportTime } from '#components/reports/useReportTime.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { branchSide } from './side.ts';

interface SideSelectProps {
  label: string;
  value: string;
  reports: ReportSummary[];
  onChange: (side: string) => void;
}

export function SideSelect({ label, value, reports, onChange }: SideSelectProps): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const timeOf = useReportTime(reports);
  const { data: branches = [] } = useQuery(trpc.reports.branches.queryOptions(useProjectRef()));
  const isListed =
    reports.some(({ id }) => id === value) || branches.some(({ name }) => branchSide(name) === value);

  function describe(report: ReportSummary): string {
    const { branch, commit, source } = report;
    const parts = [
      timeOf(report),
      branch,
      commit && shortCommit(commit),
      source !== 'localens' && t(`sources.${source}`),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  return (
    <SelectField label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {!isListed && <option value={value}>{value}</option>}
      <optgroup label={t('compare.branches')}>
        {branches.map(({ name }) => (
          <option key={name} value={branchSide(name)}>
            {name}
          </option>
        ))}
      </optgroup>
      <optgroup label={t('reports.title')}>
        {reports.map((report) => (
          <option key={report.id} value={report.id}>
            {describe(report)}
          </option>
        ))}
      </optgroup>
    </SelectField>
  );
}
