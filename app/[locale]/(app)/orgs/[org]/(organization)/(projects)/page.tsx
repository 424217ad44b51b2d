import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ProjectGrid } from '#components/projects/ProjectGrid.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('projects.title') };
}

export default function Page(): ReactNode {
  return <ProjectGrid />;
}
