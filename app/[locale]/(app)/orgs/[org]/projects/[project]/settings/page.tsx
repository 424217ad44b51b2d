import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DeleteProject } from '#components/deletion/DeleteProject.tsx';
import { ProjectSettings } from '#components/projects/ProjectSettings.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('settings.title') };
}

export default function Page(): ReactNode {
  return (
    <>
      <ProjectSettings />
      <DeleteProject />
    </>
  );
}
