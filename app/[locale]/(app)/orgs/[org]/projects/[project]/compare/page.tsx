import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ComparePage } from '#components/compare/ComparePage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('compare.title') };
}

export default function Page(): ReactNode {
  return <ComparePage />;
}
