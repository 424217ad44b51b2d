'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import { NameField } from '#components/ui/NameField.tsx';
import { authClient } from './authClient.ts';
import { EmailField, NewPasswordField } from './credentialFields.tsx';
import { unwrap } from './unwrap.ts';

interface SignUpFormProps {
  invitation?: { token: string; email: string | null };
}

export function SignUpForm({ invitation }: SignUpFormProps): ReactNode {
  const t = useTranslations('auth');
  const signUp = useMutation({
    mutationFn: (field: ReadField) =>
      unwrap(
        authClient.signUp.email(
          { name: field('name').trim(), email: field('email'), password: field('newPassword') },
          { headers: invitation ? { 'x-invitation-token': invitation.token } : {} },
        ),
      ),
    onSuccess: () => location.assign('/'),
  });

  return (
    <Form onSubmit={(field) => signUp.mutate(field)}>
      <NameField autoComplete="name" />
      <EmailField defaultValue={invitation?.email ?? ''} readOnly={Boolean(invitation?.email)} />
      <NewPasswordField label={t('password')} />
      <ErrorNotice error={signUp.error} />
      <SubmitButton busy={signUp.isPending || signUp.isSuccess}>
        {invitation ? t('signUp.submitAndJoin') : t('signUp.submit')}
      </SubmitButton>
    </Form>
  );
}
