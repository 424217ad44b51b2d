import { useTranslations } from '@localens/sdk/react';
import type { ReactNode } from 'react';

export function NotFound(): ReactNode {
  const t = useTranslations('site');
  return (
    <main>
      <h1>{t('notFound')}</h1>
    </main>
  );
}
