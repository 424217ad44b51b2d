import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { Button } from '#components/ui/Button.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import type { OrganizationCredits } from './types.ts';

const LARGEST_GRANT = 1_000_000_000;

type Account = Pick<OrganizationCredits, 'organization' | 'name' | 'available'>;
type Action = 'grant' | 'take_back' | 'unlimited' | 'limited';

function actionsFor({ available }: Account): Action[] {
  if (available === null) return ['grant', 'limited'];
  return available > 0 ? ['grant', 'take_back', 'unlimited'] : ['grant', 'unlimited'];
}

function AdjustForm({ account, onDone }: { account: Account; onDone: () => void }): ReactNode {
  const t = useTranslations('credits.adjust');
  const trpc = useTRPC();
  const [action, setAction] = useState<Action>('grant');
  const adjust = useMutation(trpc.credits.adjust.mutationOptions({ onSuccess: useRefresh() }));
  const hasAmount = action === 'grant' || action === 'take_back';

  function submit(field: ReadField): void {
    const note = field('note').trim() || undefined;
    const adjustment = hasAmount ? { action, credits: Number(field('credits')), note } : { action, note };
    adjust.mutate({ organization: account.organization, adjustment }, { onSuccess: onDone });
  }

  return (
    <Form onSubmit={submit}>
      <SelectField
        label={t('action')}
        hint={action === 'grant' && account.available === null ? t('endsUnlimited') : t(`hints.${action}`)}
        value={action}
        onChange={(event) => setAction(event.target.value as Action)}
      >
        {actionsFor(account).map((option) => (
          <option key={option} value={option}>
            {t(`actions.${option}`)}
          </option>
        ))}
      </SelectField>
      {hasAmount && (
        <TextField
          label={t('amount')}
          name="credits"
          type="number"
          required
          min={1}
          max={(action === 'take_back' && account.available) || LARGEST_GRANT}
        />
      )}
      <TextField label={t('note')} hint={t('noteHint')} name="note" maxLength={200} autoComplete="off" />
      <ErrorNotice error={adjust.error} />
      <DialogActions>
        <SubmitButton busy={adjust.isPending}>{t(`actions.${action}`)}</SubmitButton>
      </DialogActions>
    </Form>
  );
}

/** For the operator alone. */
export function AdjustCredits({ account }: { account: Account }): ReactNode {
  const t = useTranslations('credits.adjust');
  const [open, setOpen] = useState(false);
  const { name, available } = account;

  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button size="small" aria-label={t('openFor', { name })}>
          {t('open')}
        </Button>
      }
      title={t('title', { name })}
      description={available === null ? t('isUnlimited') : t('has', { credits: available })}
    >
      <AdjustForm account={account} onDone={() => setOpen(false)} />
    </Dialog>
  );
}
