import { useMutation } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { RoleField } from '#components/members/RoleField.tsx';
import { useAssignableRoles } from '#components/members/useAssignableRoles.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { DialogActions } from '#components/ui/Dialog.tsx';
import { TextField } from '#components/ui/Field.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { ShownOnce } from '#components/ui/ShownOnce.tsx';
import type { Role } from '#server/access/roles.ts';

export function InviteForm(): ReactNode {
  const t = useTranslations('invitations');
  const trpc = useTRPC();
  const locale = useLocale();
  const { slug: organization } = useOrganization();
  const roles = useAssignableRoles();
  const [role, setRole] = useState<Role>('developer');
  const invite = useMutation(trpc.invitations.create.mutationOptions({ onSuccess: useRefresh() }));

  if (invite.isSuccess) {
    const { token, emailed } = invite.data;
    return (
      <ShownOnce
        secret={`${location.origin}/invite/${token}`}
        notice={emailed ? t('emailed') : t('shownOnce')}
      >
        <DialogActions />
      </ShownOnce>
    );
  }
  return (
    <Form
      onSubmit={(field) => invite.mutate({ organization, role, locale, email: field('email') || undefined })}
    >
      <TextField label={t('email')} hint={t('emailHint')} name="email" type="email" autoComplete="off" />
      <RoleField roles={roles} value={role} onChange={setRole} />
      <ErrorNotice error={invite.error} />
      <DialogActions>
        <SubmitButton busy={invite.isPending}>{t('create')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}
