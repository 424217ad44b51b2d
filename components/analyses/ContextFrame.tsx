'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { NavLinks } from '#components/ui/NavLinks.tsx';
import { Page } from '#components/ui/Page.tsx';
import { contextPath } from './paths.ts';

export function ContextFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('context');
  const home = contextPath(useProjectRef());
  const links = [
    { href: home, label: t('sources') },
    { href: `${home}/profile`, label: t('profile') },
    { href: `${home}/screenshots`, label: t('screenshots') },
  ];

  return (
    <Page title={t('title')} description={t('description')}>
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-[12rem_minmax(0,1fr)] md:gap-8">
        <NavLinks variant="sidebar" label={t('title')} links={links} />
        <div className="grid grid-cols-1 gap-4">{children}</div>
      </div>
    </Page>
  );
}
