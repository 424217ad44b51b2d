import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { type Outputs, useTRPC } from '#components/api/trpc.ts';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';

interface ConfirmDeletionProps {
  /** A project, or without one the organization. */
  target: { organization: string; project?: string };
  action: string;
  /** A line for each kind of thing that goes. */
  describe: (contents: Outputs['deletion']['contents']) => string[];
  onDelete: () => Promise<unknown>;
  /** Loaded in full afterwards, which empties every cache of what was deleted. */
  destination: string;
}

export function ConfirmDeletion({
  target,
  action,
  describe,
  onDelete,
  destination,
}: ConfirmDeletionProps): ReactNode {
  const t = useTranslations('deletion');
  const trpc = useTRPC();
  const [typed, setTyped] = useState('');
  const contents = useQuery(trpc.deletion.contents.queryOptions(target, { gcTime: 0 }));
  const deletion = useMutation({ mutationFn: onDelete, onSuccess: () => location.assign(destination) });
  const slug = target.project ?? target.organization;
  const isConfirmed = typed.trim() === slug;

  return (
    <Form onSubmit={() => isConfirmed && deletion.mutate()}>
      <QueryView query={contents} skeleton={<RowsSkeleton rows={2} />}>
        {(counts) => (
          <>
            <div className="text-sm">
              <p className="font-medium">{t('goes')}</p>
              <ul className="mt-1 list-disc space-y-0.5 pl-5">
                {describe(counts).map((line) => (
                  <li key={line}>{line}</li>
                ))}
              </ul>
            </div>
            {counts.releases > 0 && <Notice tone="warn">{t('served')}</Notice>}
          </>
        )}
      </QueryView>
      <TextField
        label={t('confirmLabel', { slug })}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
      />
      <ErrorNotice error={deletion.error} />
      <DialogActions>
        <SubmitButton
          variant="danger"
          disabled={!isConfirmed}
          busy={deletion.isPending || deletion.isSuccess}
        >
          {action}
        </SubmitButton>
      </DialogActions>
    </Form>
  );
}
