import { GitBranch, GitCommitHorizontal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { shortCommit } from './shortCommit.ts';
import type { ReportSummary } from './types.ts';

interface RevisionProps {
  report: ReportSummary;
  commitUrl?: string | null;
}

/** What a report was run on, and by which tool if that was not ours. */
export function Revision({ report: { branch, commit, source }, commitUrl }: RevisionProps): ReactNode {
  const t = useTranslations();
  return (
    <span className="flex min-w-0 flex-wrap items-center gap-x-3 gap-y-1 text-sm text-muted">
      <span className="flex min-w-0 items-center gap-1">
        <GitBranch className="size-3.5" />
        <span className="truncate">{branch ?? t('reports.noBranch')}</span>
      </span>
      {commit && (
        <span className="flex items-center gap-1 font-mono text-xs">
          <GitCommitHorizontal className="size-3.5" />
          {commitUrl ? (
            <a href={commitUrl} target="_blank" rel="noreferrer" className="text-link">
              {shortCommit(commit)}
            </a>
          ) : (
            shortCommit(commit)
          )}
        </span>
      )}
      {source !== 'localens' && <Badge>{t(`sources.${source}`)}</Badge>}
    </span>
  );
}
