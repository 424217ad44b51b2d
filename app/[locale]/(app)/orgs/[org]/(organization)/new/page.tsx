import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewProject } from '#components/projects/NewProject.tsx';
import { loadOrganization, signedInCaller } from '#routing/access.ts';
import type { WithParams } from '#routing/props.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('newProject.title') };
}

export default async function Page({ params }: WithParams<'org'>): Promise<ReactNode> {
  const { slug } = await loadOrganization((await params).org);
  const projects = await (await signedInCaller()).projects.overview({ organization: slug });
  return <NewProject isFirst={projects.length === 0} />;
}
