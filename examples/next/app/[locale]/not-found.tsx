import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

export default function NotFound(): ReactNode {
  const t = useTranslations('site');
  return (
    <main>
      <h1>{t('notFound')}</h1>
    </main>
  );
}
