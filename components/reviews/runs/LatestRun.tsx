import { useMutation, useQueryClient } from '@tanstack/react-query';
import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { Meter } from '#components/ui/Meter.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { Run } from '../types.ts';
import { RunFigures } from './RunFigures.tsx';
import { useFailureReason } from './useFailureReason.ts';

/** Its progress, or what it left undone. One that did all of its work is only in the list. */
export function LatestRun({ run, mayRun }: { run: Run; mayRun: boolean }): ReactNode {
  const t = useTranslations('reviews.run');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const reasonOf = useFailureReason();
  const input = { ...useProjectRef(), reviewRun: run.id };
  const onSettled = () => queryClient.invalidateQueries(trpc.reviews.runs.pathFilter());
  const cancel = useMutation(trpc.reviews.cancel.mutationOptions({ onSettled }));
  const resume = useMutation(trpc.reviews.resume.mutationOptions({ onSettled }));
  const { status, total, failure, finishedAt, isCancelling } = run;
  const done = run.reviewed + run.skipped;
  if (finishedAt && (done === total || (status === 'done' && run.failed === 0))) return null;

  return (
    <Card className="grid grid-cols-1 gap-3 p-4 sm:px-5">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <output className="mr-auto flex items-center gap-1.5 font-medium">
          {!finishedAt && <LoaderCircle className="text-accent motion-safe:animate-spin" />}
          {isCancelling ? t('cancelling') : t(`headlines.${status}`, { count: run.failed })}
        </output>
        <span className="text-sm text-muted tabular-nums">{t('progress', { done, total })}</span>
        {mayRun && (
          <Button
            size="small"
            busy={isCancelling || cancel.isPending || resume.isPending}
            onClick={() => (finishedAt ? resume : cancel).mutate(input)}
          >
            {finishedAt ? t('resume', { count: total - done }) : t('cancel')}
          </Button>
        )}
      </div>
      <Meter percent={(done / total) * 100} tone={finishedAt ? 'neutral' : 'accent'} />
      <p className="flex flex-wrap gap-x-4 text-sm text-muted">
        <RunFigures run={run} />
      </p>
      {finishedAt && failure && (
        <Notice tone={status === 'failed' ? 'bad' : 'warn'}>{reasonOf(failure)}</Notice>
      )}
      <ErrorNotice error={finishedAt ? resume.error : cancel.error} />
    </Card>
  );
}
