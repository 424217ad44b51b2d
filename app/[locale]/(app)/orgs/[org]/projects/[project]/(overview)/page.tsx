import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ProjectOverview } from '#components/overview/ProjectOverview.tsx';
import { SampleFrame } from '#components/sample/SampleFrame.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('overview.title') };
}

export default function Page(): ReactNode {
  return (
    <SampleFrame>
      <ProjectOverview />
    </SampleFrame>
  );
}
