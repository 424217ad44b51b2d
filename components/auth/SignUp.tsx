'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SetupSteps } from '#components/onboarding/SetupSteps.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { SignInLink } from './SignInLink.tsx';
import { SignUpForm } from './SignUpForm.tsx';

interface SignUpProps {
  needsOperator: boolean;
  signUpOpen: boolean;
}

export function SignUp({ needsOperator, signUpOpen }: SignUpProps): ReactNode {
  const t = useTranslations('auth.signUp');

  if (!needsOperator && !signUpOpen) {
    return (
      <PromptCard title={t('closedHeading')} description={t('closedDescription')} footer={<SignInLink />} />
    );
  }
  return (
    <>
      <SetupSteps current="account" />
      <PromptCard
        title={needsOperator ? t('operatorHeading') : t('title')}
        description={needsOperator ? t('operatorDescription') : t('description')}
        footer={!needsOperator && <SignInLink />}
      >
        <SignUpForm />
      </PromptCard>
    </>
  );
}
