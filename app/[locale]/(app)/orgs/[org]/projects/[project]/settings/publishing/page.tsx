import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PublishingSettings } from '#components/releases/settings/PublishingSettings.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('publishing.title') };
}

export default function Page(): ReactNode {
  return <PublishingSettings />;
}
