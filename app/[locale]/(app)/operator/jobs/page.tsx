import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Jobs } from '#components/operator/Jobs.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('operator.title') };
}

export default function Page(): ReactNode {
  return <Jobs />;
}
