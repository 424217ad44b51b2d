'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { Link } from '#i18n/navigation.ts';
import { authClient } from './authClient.ts';
import { NewPasswordField } from './credentialFields.tsx';
import { BackToSignIn } from './SignInLink.tsx';
import { AuthError, unwrap } from './unwrap.ts';

export function ResetPassword({ token }: { token: string | undefined }): ReactNode {
  const t = useTranslations('auth');
  const reset = useMutation({
    mutationFn: (newPassword: string) => unwrap(authClient.resetPassword({ token, newPassword })),
  });

  if (!token || (reset.error instanceof AuthError && reset.error.code === 'INVALID_TOKEN')) {
    return (
      <PromptCard title={t('reset.invalidHeading')} description={t('reset.invalidDescription')}>
        <Button asChild variant="primary">
          <Link href="/forgot-password">{t('reset.requestAgain')}</Link>
        </Button>
      </PromptCard>
    );
  }
  if (reset.isSuccess) {
    return (
      <PromptCard title={t('reset.doneHeading')} description={t('reset.doneDescription')}>
        <Button asChild variant="primary">
          <Link href="/sign-in">{t('signIn.title')}</Link>
        </Button>
      </PromptCard>
    );
  }
  return (
    <PromptCard title={t('reset.title')} description={t('reset.description')} footer={<BackToSignIn />}>
      <Form onSubmit={(field) => reset.mutate(field('newPassword'))}>
        <NewPasswordField label={t('newPassword')} />
        <ErrorNotice error={reset.error} />
        <SubmitButton busy={reset.isPending}>{t('reset.submit')}</SubmitButton>
      </Form>
    </PromptCard>
  );
}
