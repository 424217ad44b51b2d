import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AnalysisPage } from '#components/analyses/AnalysisPage.tsx';
import { showNotFound, signedInCaller } from '#routing/access.ts';
import type { WithParams } from '#routing/props.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('analyses.title') };
}

export default async function Page({ params }: WithParams<'org' | 'project' | 'id'>): Promise<ReactNode> {
  const { org, project, id } = await params;
  const analysis = await (
    await signedInCaller()
  ).analyses
    .get({ organization: org, project, analysis: id })
    .catch(showNotFound);
  return <AnalysisPage id={analysis.id} />;
}
