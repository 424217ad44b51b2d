import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReportList } from '#components/reports/ReportList.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('reports.title') };
}

export default function Page(): ReactNode {
  return <ReportList />;
}
