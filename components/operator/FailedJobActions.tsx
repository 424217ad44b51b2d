import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { Button } from '#components/ui/Button.tsx';

interface FailedJobActionsProps {
  /** A job's, or `all`. */
  id: string;
  canRetry: boolean;
  /** What is discarded, as a question. */
  question: string;
}

export function FailedJobActions({ id, canRetry, question }: FailedJobActionsProps): ReactNode {
  const t = useTranslations('operator.failed');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const reload = (): Promise<void> => queryClient.invalidateQueries(trpc.operator.pathFilter());
  const retry = useMutation(trpc.operator.retryJobs.mutationOptions({ onSuccess: reload }));

  function startRetry({ currentTarget }: MouseEvent): void {
    // The button is about to go with its row.
    currentTarget.closest('section')?.focus({ preventScroll: true });
    retry.mutate({ id });
  }

  return (
    <div className="flex flex-wrap items-center justify-end gap-2">
      <ErrorNotice error={retry.error} />
      {canRetry && (
        <Button size="small" busy={retry.isPending} onClick={startRetry}>
          {id === 'all' ? t('retryAll') : t('retry')}
        </Button>
      )}
      <ConfirmDialog
        action={id === 'all' ? t('discardAll') : t('discard')}
        title={question}
        consequence={t('discardConsequence')}
        onConfirm={() => client.operator.discardJobs.mutate({ id }).then(reload)}
      />
    </div>
  );
}
