'use client';

import { useTranslations } from 'next-intl';
import { type ReactNode, useActionState } from 'react';
import { subscribe } from './subscribe.ts';

export function Newsletter(): ReactNode {
  const t = useTranslations('newsletter');
  const [answer, action] = useActionState(subscribe, '');

  return (
    <form action={action} noValidate>
      <h2>{t('title')}</h2>
      <input name="email" type="email" aria-label={t('email')} placeholder={t('email')} />
      <button type="submit">{t('submit')}</button>
      <output>{answer}</output>
    </form>
  );
}
