'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { AnalysisHeader } from './AnalysisHeader.tsx';
import { NewTerms } from './NewTerms.tsx';
import { PageList } from './PageList.tsx';
import { pollingInterval } from './polling.ts';
import { Problems } from './Problems.tsx';
import { RepositoryStack } from './RepositoryStack.tsx';
import { SetupHints } from './SetupHints.tsx';

export function AnalysisPage({ id }: { id: string }): ReactNode {
  const details = useQuery(
    useTRPC().analyses.get.queryOptions(
      { ...useProjectRef(), analysis: id },
      { staleTime: 0, refetchInterval: ({ state }) => pollingInterval([state.data]) },
    ),
  );

  return (
    <QueryView query={details}>
      {(analysis) => (
        <>
          <AnalysisHeader analysis={analysis} />
          {analysis.result && <NewTerms analysis={analysis} result={analysis.result} />}
          {analysis.repository && (
            <RepositoryStack repository={analysis.repository} report={analysis.report} />
          )}
          {analysis.problems.length > 0 && <Problems problems={analysis.problems} />}
          {/* Keyed, so that it loads once more when the analysis ends. */}
          {(analysis.pagesRead > 0 || analysis.result) && (
            <PageList key={analysis.status} analysis={analysis} />
          )}
          <SetupHints />
        </>
      )}
    </QueryView>
  );
}
