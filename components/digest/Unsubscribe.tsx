'use client';

import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { Link } from '#i18n/navigation.ts';
import type { UnsubscribeState } from '#server/digest/unsubscribe.ts';

export function Unsubscribe({ token, state }: { token: string; state: UnsubscribeState }): ReactNode {
  const t = useTranslations('digest.unsubscribe');
  const locale = useLocale();

  if (state.status === 'subscribed') {
    return (
      <PromptCard title={t('heading')} description={t('question', { organization: state.organization })}>
        {/* A plain form, which also works in a mail program's browser without scripts. */}
        <form method="post" action={`/api/unsubscribe/${token}?page=${locale}`} className="grid">
          <Button type="submit" variant="primary">
            {t('confirm')}
          </Button>
        </form>
      </PromptCard>
    );
  }
  const isDone = state.status === 'unsubscribed';
  return (
    <PromptCard
      title={isDone ? t('done') : t('invalid')}
      description={isDone ? t('doneHint') : t('invalidHint')}
    >
      <Button asChild>
        <Link href="/account">{t('account')}</Link>
      </Button>
    </PromptCard>
  );
}
