import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewOrganization } from '#components/organizations/NewOrganization.tsx';
import { AppShell } from '#components/shell/AppShell.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('newOrganization.title') };
}

export default function Page(): ReactNode {
  return (
    <AppShell>
      <NewOrganization />
    </AppShell>
  );
}
