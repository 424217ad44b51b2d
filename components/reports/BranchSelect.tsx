import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Select } from '#components/ui/Select.tsx';

/** Git allows no asterisk in a branch name. */
export const ALL_BRANCHES = '*';

export function branchFilter(choice: string): string | undefined {
  return choice === ALL_BRANCHES ? undefined : choice;
}

export function BranchSelect({
  value,
  onChange,
}: {
  value: string;
  onChange: (choice: string) => void;
}): ReactNode {
  const t = useTranslations('reports');
  const trpc = useTRPC();
  const { data: branches = [] } = useQuery(trpc.reports.branches.queryOptions(useProjectRef()));
  // The address may name a branch that the list lacks.
  const choices = new Set([ALL_BRANCHES, ...branches.map(({ name }) => name), value]);

  return (
    <Select
      aria-label={t('branch')}
      className="w-44"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      {[...choices].map((choice) => (
        <option key={choice} value={choice}>
          {branchFilter(choice) ?? t('allBranches')}
        </option>
      ))}
    </Select>
  );
}
