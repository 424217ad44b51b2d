import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReportView } from '#components/reports/ReportView.tsx';
import type { WithParams } from '../../../../../../../_routing/props.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('report.title') };
}

export default async function Page({ params }: WithParams<'id'>): Promise<ReactNode> {
  return <ReportView id={(await params).id} />;
}
