import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { shortAddress } from './address.ts';
import { readSettings, SourceFields } from './SourceFields.tsx';
import type { Source } from './types.ts';
import { useReloadAnalyses } from './useReloadAnalyses.ts';

export function EditSource({ source }: { source: Source }): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const ref = useProjectRef();
  const reload = useReloadAnalyses();
  const [open, setOpen] = useState(false);
  const update = useMutation(
    trpc.analyses.updateSource.mutationOptions({ onSuccess: () => reload().then(() => setOpen(false)) }),
  );
  const address = shortAddress(source.url);

  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title={address}
      description={t('analyses.sources.editHint')}
      trigger={
        <Button size="small" aria-description={address} onClick={() => update.reset()}>
          {t('analyses.actions.edit')}
        </Button>
      }
    >
      <Form
        onSubmit={(field) =>
          update.mutate({ ...ref, source: source.id, ...readSettings(source.kind, field) })
        }
      >
        <TextField
          name="url"
          inputMode="url"
          label={t('analyses.fields.address')}
          required
          maxLength={600}
          defaultValue={source.url}
        />
        <SourceFields kind={source.kind} source={source} />
        <ErrorNotice error={update.error} />
        <DialogActions>
          <SubmitButton busy={update.isPending}>{t('common.save')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
