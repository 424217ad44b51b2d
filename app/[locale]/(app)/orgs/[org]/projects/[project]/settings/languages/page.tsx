import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ProjectLanguages } from '#components/languages/ProjectLanguages.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('projectLanguages.title') };
}

export default function Page(): ReactNode {
  return <ProjectLanguages />;
}
