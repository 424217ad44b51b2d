import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';
import { useFindingFilters } from '#components/findings/useFindingFilters.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';

/** The page of a report's findings that the address asks for. */
export function useReportFindings(id: string, { enabled = true } = {}) {
  const { input } = useFindingFilters();
  return useQuery(
    useTRPC().reports.findings.queryOptions(
      { ...useProjectRef(), id, ...input },
      { enabled, placeholderData: keepPreviousData },
    ),
  );
}
