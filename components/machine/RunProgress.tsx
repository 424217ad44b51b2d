import { useMutation, useQueryClient } from '@tanstack/react-query';
import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Meter } from '#components/ui/Meter.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import type { Run } from './types.ts';

export function RunProgress({ run }: { run: Run }): ReactNode {
  const t = useTranslations('machine');
  const nameOf = useAuthorName();
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const cancel = useMutation(
    trpc.machine.cancel.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries({ queryKey: trpc.machine.list.pathKey() }),
    }),
  );
  const { total } = run;
  const done = run.translated + run.skipped + run.failed;

  return (
    <div className="grid grid-cols-1 gap-2 rounded-lg border bg-surface py-1.5 pr-1.5 pl-3 text-sm">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <LoaderCircle className="text-accent motion-safe:animate-spin" />
        <output className="min-w-0 flex-1 basis-48 wrap-anywhere">
          <span className="font-medium">{t(run.status === 'queued' ? 'run.queued' : 'run.running')}</span>
          <span className="text-muted">
            {' · '}
            {t('run.by', { engine: t(`engines.${run.engine}.name`), name: nameOf(run.authorName) })}
          </span>
        </output>
        <div className="w-40 max-sm:flex-1">
          <Meter percent={(100 * done) / total} tone="accent" />
        </div>
        <p className="text-muted tabular-nums">{t('run.progress', { done, total })}</p>
        <Button
          variant="ghost"
          size="small"
          busy={cancel.isPending}
          onClick={() => cancel.mutate({ ...ref, machineRun: run.id })}
        >
          {t('run.cancel')}
        </Button>
      </div>
      <ErrorNotice error={cancel.error} />
    </div>
  );
}
