'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PreferencesMenu } from '#components/shell/PreferencesMenu.tsx';
import { Logo } from '#components/ui/Logo.tsx';
import { Link } from '#i18n/navigation.ts';

/** The frame of pages that stand outside an organization: signing in, invitations, errors. */
export function AuthFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('product');
  return (
    <div className="flex min-h-dvh flex-col bg-radial-[60rem_26rem_at_top] from-accent-soft to-canvas">
      <header className="flex h-14 items-center justify-between px-4 sm:px-6">
        <Link
          href="/"
          className="flex items-center gap-2 rounded-md text-[1rem] font-semibold tracking-tight"
        >
          <Logo className="size-6" />
          {t('name')}
        </Link>
        <PreferencesMenu />
      </header>
      <main className="mx-auto w-full max-w-md flex-1 px-4 pt-[9vh] pb-12">{children}</main>
      <footer className="px-4 py-6 text-center text-sm text-balance text-muted">{t('tagline')}</footer>
    </div>
  );
}
