import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { QualityChecks } from '#components/quality/checks/QualityChecks.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('qualityChecks.title') };
}

export default function Page(): ReactNode {
  return <QualityChecks />;
}
