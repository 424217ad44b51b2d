import { keepPreviousData, skipToken, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { type Outputs, useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { CreditEstimate } from '#components/credits/CreditEstimate.tsx';
import { useCredits } from '#components/credits/useCredits.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { can } from '#server/access/roles.ts';
import { EngineChoices } from './EngineChoices.tsx';
import type { Engine, Replace, Run, Subject } from './types.ts';
import { useEngines } from './useEngines.ts';

const REPLACE_CHOICES = ['outdated', 'machine', 'all'] as const;

interface TranslateFormProps {
  subject: Subject;
  initialReplace?: Replace;
  onStarted?: (run: Run) => void;
}

interface TranslateDialogProps extends TranslateFormProps {
  title: string;
  trigger?: ReactNode;
  open: boolean;
  onOpenChange: (isOpen: boolean) => void;
}

export function TranslateDialog({
  subject,
  initialReplace,
  onStarted,
  ...dialog
}: TranslateDialogProps): ReactNode {
  const t = useTranslations('machine.dialog');
  return (
    <Dialog {...dialog} description={t('description')}>
      <TranslateForm
        {...{ subject, initialReplace }}
        onStarted={(run) => {
          dialog.onOpenChange(false);
          onStarted?.(run);
        }}
      />
    </Dialog>
  );
}

function TranslateForm({ subject, initialReplace = 'outdated', onStarted }: TranslateFormProps): ReactNode {
  const t = useTranslations('machine.dialog');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const mayReplaceAll = can(useProject().role, 'translation.review');
  const engines = useEngines(subject.languages);
  const [chosen, setChosen] = useState<Engine['id']>();
  const [replace, setReplace] = useState(initialReplace);
  const engine = chosen ?? engines.preferred;
  const order = { ...useProjectRef(), ...subject, engine, replace };

  const estimate = useQuery({
    queryKey: ['machineEstimate', order],
    queryFn: engine ? () => client.machine.estimate.mutate(order) : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const { isShort } = useCredits(estimate.data?.credits ?? 0);
  const start = useMutation(
    trpc.machine.start.mutationOptions({
      async onSuccess(run) {
        engines.remember(run.engine);
        await queryClient.invalidateQueries({ queryKey: trpc.machine.list.pathKey() });
        onStarted?.(run);
      },
    }),
  );
  const strings = estimate.data?.strings ?? 0;

  return (
    <QueryView query={engines.query}>
      {(all) => (
        <Form onSubmit={() => start.mutate(order)} className="grid grid-cols-1 gap-4">
          <EngineChoices engines={all} languages={subject.languages} value={engine} onChange={setChosen} />
          {engine ? (
            <>
              <SelectField
                label={t('replace.label')}
                hint={mayReplaceAll ? undefined : t('replace.forReviewers')}
                value={replace}
                onChange={(event) =>
                  setReplace(REPLACE_CHOICES.find((it) => it === event.target.value) ?? 'outdated')
                }
              >
                {REPLACE_CHOICES.map((choice) => (
                  <option key={choice} value={choice} disabled={choice === 'all' && !mayReplaceAll}>
                    {t(`replace.${choice}`)}
                  </option>
                ))}
              </SelectField>
              <Figures estimate={estimate.data} isLoading={estimate.isFetching} />
              {estimate.data && !estimate.isPlaceholderData && (
                <Consequence {...estimate.data} replace={replace} />
              )}
              {estimate.data && strings > 0 && <CreditEstimate credits={estimate.data.credits} />}
            </>
          ) : (
            <Notice tone="warn">{t('noEngine')}</Notice>
          )}
          <ErrorNotice error={start.error ?? estimate.error} />
          <DialogActions>
            <SubmitButton
              busy={start.isPending}
              disabled={strings === 0 || estimate.isPlaceholderData || isShort}
            >
              {t('start', { count: strings })}
            </SubmitButton>
          </DialogActions>
        </Form>
      )}
    </QueryView>
  );
}

type Estimate = Outputs['machine']['estimate'];

function Figures({ estimate, isLoading }: { estimate: Estimate | undefined; isLoading: boolean }): ReactNode {
  const t = useTranslations('machine.dialog.figures');
  const format = useFormatter();
  return (
    <dl aria-busy={isLoading} className="grid grid-cols-3 divide-x rounded-lg border">
      {(['strings', 'words', 'fromMemory'] as const).map((figure) => (
        <div key={figure} className="grid content-between px-3 py-2">
          <dt className="text-xs text-muted">{t(figure)}</dt>
          <dd className={clsx('text-lg font-semibold tabular-nums', isLoading && 'text-muted')}>
            {estimate ? format.number(estimate[figure]) : '…'}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Consequence({
  strings,
  byPeople,
  machineDrafts,
  replace,
}: Estimate & { replace: Replace }): ReactNode {
  const t = useTranslations('machine.dialog');
  if (replace === 'all' && byPeople > 0)
    return <Notice tone="warn">{t('replacesPeople', { count: byPeople })}</Notice>;
  const kept = byPeople + (replace === 'outdated' ? machineDrafts : 0);
  return strings === 0 && <Notice tone="accent">{t('nothing', { count: kept })}</Notice>;
}
