'use client';

import { LocaleDropdown, useLocalePath } from '@localens/sdk/next/client';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';

export function Header(): ReactNode {
  const t = useTranslations('site');
  const { localePath } = useLocalePath();

  return (
    <header>
      <strong>{t('name')}</strong>
      <nav>
        <Link href={localePath('/')}>{t('shop')}</Link>
        <Link href={localePath('/care')}>{t('care')}</Link>
      </nav>
      <LocaleDropdown showFlag={false} />
    </header>
  );
}
