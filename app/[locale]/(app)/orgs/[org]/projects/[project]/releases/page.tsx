import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReleasesPage } from '#components/releases/ReleasesPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('releases.title') };
}

export default function Page(): ReactNode {
  return <ReleasesPage />;
}
