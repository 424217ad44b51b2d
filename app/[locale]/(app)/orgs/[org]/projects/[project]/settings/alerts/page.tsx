import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Alerts } from '#components/alerts/Alerts.tsx';
import { Allowed } from '#components/shell/Allowed.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('alerts.title') };
}

export default function Page(): ReactNode {
  return (
    <Allowed to="alert.manage">
      <Alerts />
    </Allowed>
  );
}
