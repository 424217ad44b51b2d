'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AuthFrame } from '#components/auth/AuthFrame.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { HomeButton } from './HomeButton.tsx';

export function NotFound(): ReactNode {
  const t = useTranslations('notFound');
  return (
    <AuthFrame>
      <PromptCard title={t('title')} description={t('description')}>
        <HomeButton />
      </PromptCard>
    </AuthFrame>
  );
}
