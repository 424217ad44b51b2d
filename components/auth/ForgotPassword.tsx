'use client';

import { useMutation } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { authClient } from './authClient.ts';
import { EmailField } from './credentialFields.tsx';
import { BackToSignIn } from './SignInLink.tsx';
import { unwrap } from './unwrap.ts';

interface Props {
  emailEnabled: boolean;
  /** What the operator runs where there is no email. */
  resetCommand: string;
}

export function ForgotPassword({ emailEnabled, resetCommand }: Props): ReactNode {
  const t = useTranslations('auth.forgot');
  return (
    <PromptCard
      title={t('title')}
      description={emailEnabled ? t('byEmail') : t('byOperator')}
      footer={<BackToSignIn />}
    >
      {emailEnabled ? <ResetRequestForm /> : <CopyBlock text={resetCommand} />}
    </PromptCard>
  );
}

function ResetRequestForm(): ReactNode {
  const t = useTranslations('auth.forgot');
  const locale = useLocale();
  const request = useMutation({
    mutationFn: (email: string) =>
      unwrap(authClient.requestPasswordReset({ email }, { headers: { 'x-localens-locale': locale } })),
  });

  if (request.isSuccess) return <Notice tone="good">{t('sent', { email: request.variables })}</Notice>;
  return (
    <Form onSubmit={(field) => request.mutate(field('email'))}>
      <EmailField />
      <ErrorNotice error={request.error} />
      <SubmitButton busy={request.isPending}>{t('submit')}</SubmitButton>
    </Form>
  );
}
