import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { GlossaryPage } from '#components/glossary/GlossaryPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('glossary.title') };
}

export default function Page(): ReactNode {
  return <GlossaryPage />;
}
