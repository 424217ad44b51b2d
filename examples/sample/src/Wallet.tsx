import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';

export function Wallet({ credits }: { credits: number }): ReactNode {
  const t = useTranslations('wallet');
  return (
    <section>
      <h2>{t('title')}</h2>
      <p>{t('balance', { credits })}</p>
      <p>{t('earn')}</p>
      <p>{t('spend')}</p>
      <button>{t('invite')}</button>
    </section>
  );
}
