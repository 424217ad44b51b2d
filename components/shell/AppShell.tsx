'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Logo } from '#components/ui/Logo.tsx';
import { type NavLink, NavLinks } from '#components/ui/NavLinks.tsx';
import { Link } from '#i18n/navigation.ts';
import { AccountMenu } from './AccountMenu.tsx';
import { OrganizationSwitcher } from './OrganizationSwitcher.tsx';

interface AppShellProps {
  projectSwitcher?: ReactNode;
  tabs?: NavLink[];
  children: ReactNode;
}

export function AppShell({ projectSwitcher, tabs, children }: AppShellProps): ReactNode {
  const t = useTranslations('shell');
  return (
    <>
      <header className="top-0 z-20 border-b bg-surface sm:sticky">
        <a
          href="#content"
          className="absolute -top-12 left-3 z-30 rounded-md bg-ink px-3 py-2 font-medium text-canvas focus:top-2"
        >
          {t('skipToContent')}
        </a>
        <div className="page-width">
          <div className="flex h-14 items-center">
            <Link href="/" aria-label={t('home')} className="mr-1.5 shrink-0 rounded-md">
              <Logo className="size-6" />
            </Link>
            <OrganizationSwitcher />
            {projectSwitcher}
            <div className="ml-auto flex pl-2">
              <AccountMenu />
            </div>
          </div>
          {tabs && <NavLinks variant="tabs" label={t('sections')} links={tabs} />}
        </div>
      </header>
      <main id="content" tabIndex={-1} className="page-width pt-6 pb-20 outline-none sm:pt-8">
        {children}
      </main>
    </>
  );
}
