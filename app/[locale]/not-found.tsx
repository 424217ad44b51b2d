import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NotFound } from '#components/shell/NotFound.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('notFound.title') };
}

export default function Page(): ReactNode {
  return <NotFound />;
}
