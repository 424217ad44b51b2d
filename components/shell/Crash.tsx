'use client';

import { useTranslations } from 'next-intl';
import type { ErrorInfo } from 'next/error';
import type { ReactNode } from 'react';
import { AuthFrame } from '#components/auth/AuthFrame.tsx';
import { Button } from '#components/ui/Button.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';

export function Crash({ error, retry }: ErrorInfo): ReactNode {
  const t = useTranslations();
  // Next.js writes the same digest into the server's log.
  const digest = error instanceof Error && 'digest' in error ? String(error.digest) : undefined;
  return (
    <AuthFrame>
      <title>{t('crash.title')}</title>
      <PromptCard
        title={t('crash.title')}
        description={t('crash.description')}
        footer={digest && t('crash.reference', { digest })}
      >
        <Button variant="primary" onClick={() => retry()}>
          {t('common.retry')}
        </Button>
      </PromptCard>
    </AuthFrame>
  );
}
