import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Link } from '#i18n/navigation.ts';

export function HomeButton(): ReactNode {
  const t = useTranslations('common');
  return (
    <Button asChild variant="primary">
      <Link href="/">{t('goHome')}</Link>
    </Button>
  );
}
