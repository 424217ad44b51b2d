import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';

const link = (text: ReactNode): ReactNode => <a href="#terms">{text}</a>;

export function Passes(): ReactNode {
  const t = useTranslations('passes');
  return (
    <section>
      <h2>{t('title')}</h2>
      <h3>{t('day.name')}</h3>
      <p>{t('day.description')}</p>
      <p>{t('day.expiry')}</p>
      <button>{t('day.buy')}</button>
      <h3>
        {t('plus.name')} <mark>Most popular</mark>
      </h3>
      <p>{t('plus.description')}</p>
      <p>{t('plus.cargo')}</p>
      <button>{t('plus.join')}</button>
      <p>{t.rich('terms', { link })}</p>
    </section>
  );
}
