'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { Form, type ReadField, SubmitButton } from '#components/ui/Form.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { linkTag } from '#components/ui/richTags.tsx';
import { Link } from '#i18n/navigation.ts';
import { authClient } from './authClient.ts';
import { CurrentPasswordField, EmailField } from './credentialFields.tsx';
import { unwrap } from './unwrap.ts';

interface SignInFormProps {
  returnPath: string;
  canSignUp: boolean;
}

export function SignInForm({ returnPath, canSignUp }: SignInFormProps): ReactNode {
  const t = useTranslations('auth');
  const signIn = useMutation({
    mutationFn: (field: ReadField) =>
      unwrap(authClient.signIn.email({ email: field('email'), password: field('password') })),
    // A full load, so that nothing cached for the previous visitor survives.
    onSuccess: () => location.assign(returnPath),
  });

  return (
    <PromptCard
      title={t('signIn.heading')}
      description={t('signIn.description')}
      footer={
        canSignUp ? t.rich('signIn.noAccount', { link: linkTag('/sign-up') }) : t('signIn.needsInvitation')
      }
    >
      <Form onSubmit={(field) => signIn.mutate(field)}>
        <EmailField />
        <CurrentPasswordField label={t('password')} />
        <ErrorNotice error={signIn.error} />
        <SubmitButton busy={signIn.isPending || signIn.isSuccess}>{t('signIn.title')}</SubmitButton>
      </Form>
      <Link href="/forgot-password" className="justify-self-center text-link text-sm">
        {t('signIn.forgot')}
      </Link>
    </PromptCard>
  );
}
