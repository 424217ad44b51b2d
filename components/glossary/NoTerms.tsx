import { BookA, CircleCheck, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Link } from '#i18n/navigation.ts';
import type { TermStatus } from './types.ts';
import { useGlossaryFilters } from './useGlossaryFilters.ts';

export function NoTerms({
  status,
  counts,
}: {
  status: TermStatus;
  counts: Record<TermStatus, number>;
}): ReactNode {
  const t = useTranslations('glossary');
  const ref = useProjectRef();
  const { filters, isFiltered, clear } = useGlossaryFilters();
  const state = counts.candidate + counts.approved + counts.rejected === 0 ? 'none' : status;
  // All of an analysis's candidates were reviewed.
  const isDone = state === 'candidate' && !filters.q && !filters.only;

  return (
    <div className="grid flex-1 place-items-center">
      {isFiltered && !isDone ? (
        <EmptyState icon={SearchX} title={t('empty.noMatch')}>
          <Button onClick={clear}>{t('filters.clear')}</Button>
        </EmptyState>
      ) : (
        <EmptyState
          icon={isDone ? CircleCheck : BookA}
          title={t(`empty.${state}.title`)}
          description={t(`empty.${state}.description`)}
        >
          {(state === 'none' || isDone) && (
            <Button asChild variant={isDone ? 'secondary' : 'primary'}>
              <Link href={`${projectPath(ref)}/context`}>{t('empty.findTerms')}</Link>
            </Button>
          )}
        </EmptyState>
      )}
    </div>
  );
}
