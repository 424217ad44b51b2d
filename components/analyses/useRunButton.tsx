import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { can } from '#server/access/roles.ts';
import { isOpen } from './polling.ts';
import type { Analysis } from './types.ts';
import { useReloadAnalyses } from './useReloadAnalyses.ts';

/** One button that starts, cancels and retries, so that it keeps the focus from one to the next. */
export function useRunButton(
  source: string,
  analysis: Analysis | null,
  onStarted?: (id: string) => void,
): { button: ReactNode; error: unknown } {
  const t = useTranslations('analyses.actions');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const { role } = useOrganization();
  const onSettled = useReloadAnalyses();
  const start = useMutation(
    trpc.analyses.start.mutationOptions({ onSettled, onSuccess: ({ id }) => onStarted?.(id) }),
  );
  const cancel = useMutation(trpc.analyses.cancel.mutationOptions({ onSettled }));
  const open = isOpen(analysis) ? analysis : null;
  const startLabel = analysis?.status === 'failed' ? t('retry') : t(analysis ? 'again' : 'start');

  return {
    button: can(role, 'analysis.run') && (
      <Button
        size="small"
        busy={start.isPending || cancel.isPending || open?.isCancelling}
        onClick={() =>
          open ? cancel.mutate({ ...ref, analysis: open.id }) : start.mutate({ ...ref, source })
        }
      >
        {open ? t('cancel') : startLabel}
      </Button>
    ),
    error: open ? cancel.error : start.error,
  };
}
