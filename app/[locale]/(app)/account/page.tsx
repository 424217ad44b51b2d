import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AccountSettings } from '#components/account/AccountSettings.tsx';
import { AppShell } from '#components/shell/AppShell.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('account.title') };
}

export default function Page(): ReactNode {
  return (
    <AppShell>
      <AccountSettings />
    </AppShell>
  );
}
