import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

export function NoValue(): ReactNode {
  const t = useTranslations('quality');
  return (
    <span className="relative text-muted">
      <span aria-hidden>–</span>
      <span className="sr-only">{t('noValue')}</span>
    </span>
  );
}
