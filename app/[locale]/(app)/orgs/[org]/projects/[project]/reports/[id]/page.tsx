import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReportView } from '#components/reports/ReportView.tsx';
import { showNotFound, signedInCaller } from '#routing/access.ts';
import type { WithParams } from '#routing/props.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('report.title') };
}

export default async function Page({ params }: WithParams<'org' | 'project' | 'id'>): Promise<ReactNode> {
  const { org, project, id } = await params;
  await (await signedInCaller()).reports.get({ organization: org, project, id }).catch(showNotFound);
  return <ReportView id={id} />;
}
