import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { CurrentPasswordField } from '#components/auth/credentialFields.tsx';
import { DangerCard } from '#components/deletion/DangerCard.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';

function HandOverForm(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const handOver = useMutation(trpc.account.handOver.mutationOptions({ onSuccess: () => location.reload() }));
  return (
    <Form onSubmit={(field) => handOver.mutate({ email: field('heir'), password: field('password') })}>
      <TextField label={t('handOver.email')} name="heir" type="email" autoComplete="off" required />
      <CurrentPasswordField label={t('deletion.account.password')} />
      <ErrorNotice error={handOver.error} />
      <DialogActions>
        <SubmitButton variant="danger" busy={handOver.isPending || handOver.isSuccess}>
          {t('handOver.action')}
        </SubmitButton>
      </DialogActions>
    </Form>
  );
}

export function HandOver(): ReactNode {
  const t = useTranslations('handOver');
  return (
    <DangerCard
      heading={t('heading')}
      hint={t('hint')}
      action={t('action')}
      title={t('heading')}
      consequence={t('consequence')}
    >
      <HandOverForm />
    </DangerCard>
  );
}
