import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { QualityPage } from '#components/quality/QualityPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('quality.title') };
}

export default function Page(): ReactNode {
  return <QualityPage />;
}
