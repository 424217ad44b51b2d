import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { Connection } from './connection.ts';
import { ConnectionFacts } from './ConnectionFacts.tsx';
import { ConnectionForm } from './ConnectionForm.tsx';
import { TestOutcome } from './TestOutcome.tsx';

const TONES = { none: 'neutral', operator: 'accent', organization: 'good', unreadable: 'bad' } as const;
const ACTIONS = { none: 'connect', operator: 'useOwn', organization: 'edit', unreadable: 'edit' } as const;

export function ConnectionCard({ connection }: { connection: Connection }): ReactNode {
  const t = useTranslations('connections');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { kind, state, hasFallback } = connection;
  const at = { organization: useOrganization().slug, kind };
  const name = t(`kind.${kind}.name`);
  const [isEditing, setEditing] = useState(false);
  const reload = (): Promise<void> => queryClient.invalidateQueries(trpc.connections.pathFilter());
  const test = useMutation(trpc.connections.test.mutationOptions());
  const remove = useMutation(
    trpc.connections.remove.mutationOptions({ onSuccess: () => reload().then(test.reset) }),
  );

  async function finishEditing(): Promise<void> {
    await reload();
    setEditing(false);
    test.mutate(at);
  }

  return (
    <Section
      title={name}
      description={t(`kind.${kind}.adds`)}
      action={
        test.data?.failure ? (
          <Badge tone="bad">{t('state.failing')}</Badge>
        ) : (
          <Badge tone={TONES[state]}>{t(`state.${state}`)}</Badge>
        )
      }
    >
      <div className="grid grid-cols-1 gap-4 px-4 py-4 sm:px-5">
        {state === 'none' && <p className="text-sm text-muted">{t(`kind.${kind}.without`)}</p>}
        {state === 'operator' && <p className="text-sm text-muted">{t('fromOperator')}</p>}
        {state === 'unreadable' && <Notice tone="bad">{t('unreadable')}</Notice>}
        <ConnectionFacts connection={connection} />
        {test.data && <TestOutcome outcome={test.data} />}
        <ErrorNotice error={test.error} />
        <div className="flex flex-wrap gap-2">
          {(state === 'operator' || state === 'organization') && (
            <Button
              size="small"
              aria-description={name}
              busy={test.isPending}
              onClick={() => test.mutate(at)}
            >
              {t('test')}
            </Button>
          )}
          <Dialog
            open={isEditing}
            onOpenChange={setEditing}
            title={name}
            description={t(`kind.${kind}.sends`)}
            trigger={
              <Button size="small" aria-description={name}>
                {t(ACTIONS[state])}
              </Button>
            }
          >
            <ConnectionForm connection={connection} onSaved={finishEditing} />
          </Dialog>
          {(state === 'organization' || state === 'unreadable') && (
            <ConfirmDialog
              action={t('disconnect')}
              title={t(`kind.${kind}.disconnect`)}
              consequence={hasFallback ? t('disconnectToOperator') : t('disconnectToNothing')}
              onConfirm={() => remove.mutateAsync(at)}
            />
          )}
        </div>
      </div>
    </Section>
  );
}
